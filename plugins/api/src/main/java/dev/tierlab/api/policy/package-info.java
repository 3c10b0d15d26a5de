/**
 * The extension points for cache policies. Implement {@link dev.tierlab.api.policy.Replacement} to choose victims in
 * one pool of frames, or {@link dev.tierlab.api.policy.Policy} to place pages yourself, and describe the class with
 * {@link dev.tierlab.api.policy.PolicyInfo}.
 *
 * <p>A page is an {@code int} from 0 to {@code cache.pageCount() - 1}, so state belongs in arrays indexed by page. Ids
 * say nothing of where pages are in their files. A policy only decides: the engine owns the frames, the dirty state and
 * the counters.
 */
package dev.tierlab.api.policy;
