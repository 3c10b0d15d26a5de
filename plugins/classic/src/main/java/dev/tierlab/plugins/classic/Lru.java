package dev.tierlab.plugins.classic;

import dev.tierlab.api.collect.PageList;
import dev.tierlab.api.internal.LeastRecentlyUsed;
import dev.tierlab.api.policy.Cache;
import dev.tierlab.api.policy.PolicyInfo;
import dev.tierlab.api.policy.Replacement;
import org.pf4j.Extension;

/** Least recently used. On DRAM alone it is the conventional write-back page cache that the papers compare with. */
@Extension
@PolicyInfo(name = "lru", summary = "Evicts the least recently used page")
public final class Lru implements Replacement, LeastRecentlyUsed {
    private final PageList byRecency;

    public Lru(Cache cache) {
        byRecency = new PageList(cache.pageCount());
    }

    @Override
    public void hit(int page) {
        byRecency.moveToLast(page);
    }

    @Override
    public int evict() {
        return byRecency.removeFirst();
    }

    @Override
    public void insert(int page) {
        byRecency.addLast(page);
    }

    @Override
    public void remove(int page) {
        byRecency.remove(page);
    }
}
