plugins 'newest.jar'

/** Ends its JVM as kill -9 would, in the middle of a replay, if it is the first to find the file. */
class Fuse {
    String path
    int evictions

    void burn() {
        if (++evictions == 1000 && new File(path).delete()) {
            Runtime.runtime.halt(137)
        }
    }
}

@PolicyInfo(name = 'inline')
class Inline implements Replacement {
    final PageList pages
    final Fuse fuse

    Inline(Cache cache, @Parameter(name = 'fuse', defaultValue = '') String path) {
        pages = new PageList(cache.pageCount())
        fuse = new Fuse(path: path)
    }

    void hit(int page) { [page].each { pages.moveToLast(it) } }

    int evict() { fuse.burn(); pages.removeFirst() }

    void insert(int page) { pages.addLast(page) }

    void remove(int page) { pages.remove(page) }
}

def flash = defineDevice('small-log', like: 'nand-bast', log_blocks: 4)
def box = hierarchy('box') { dram(); nvm(); storage flash }

def results = experiment('Everywhere the same') {
    traces args[0]
    capacities 10.percent, 30.percent
    on box, 'lru', 'fslru', 'newest', policy(Inline, fuse: args[1] ?: 'none')
}.run()

results.removeColumns('policy')
println results.select(results.columnNames())
println results.provenance().sections().findAll { it.key.startsWith('trace') }*.value*.content_sha256
