['parts.groovy', 'mine.device'].each { plugins it }

@PolicyInfo(name = 'third')
class Third implements Admission {
    static int period = 3
    int misses

    @Override
    boolean admits(int page) { ++misses % period == 0 }
}

/** With every column, and every digit. */
def list(table) {
    println table.name()
    table.columns().each { println "${it.name()}: ${it.asList()}" }
}

def show(results) {
    [results, results.tiers(), results.intervals()].each { list it }
    println results.provenance().sections()
}

def ops = 'operations.csv'
def notes = trace('notes.csv.zst').slice(0.percent, 10.percent).named('notes')
def paging = trace('compiler.mem.zst').slice(0.percent, 5.percent).named('paging')
def plain = hierarchy('plain') { dram() }
def quick = defineDevice('quick', like: 'mine', flush_us: 70)

def timed = experiment('Operating systems, drives and the clock') {
    traces notes, ops
    capacities 30.percent
    clock()
    syncAtEnd()
    intervals 2
    on hierarchy('linux') { dram(); os 'linux-ext4', 'linux-f2fs'; storage 'nvme' }, 'mglru'
    on hierarchy('own') { dram(); os 'linux-plain', prefetcher: 'next'; storage 'mine' }, 'lru'
    on hierarchy('drives') { dram(); storage quick, 'seeking', 'hdd-queued', 'nand-page' }, 'watt'
}.run()
show timed
list timed.latencies()

show experiment('Cache drives, admissions, zram and CXL') {
    traces notes, paging
    capacities 30.percent
    warmUp trace(ops)
    on plain, policy('lru', admission: ['second-miss', 'even', Third]), 'lhd', 'w-tinylfu', 'clock-pro', 'lfu', 'lru-2'
    on hierarchy('cached') {
        dram()
        cache 'nand-bast', size: 50.percent, mode: ['write-back', 'write-around'],
              policy: policy('arc', admission: Third)
        storage 'hdd'
    }, 'lru'
    on hierarchy('packed') { dram(); zram share: 25.percent }, 'lru'
    on hierarchy('tiered') { dram share: 20.percent; cxl() }, 'tpp'
}.run()

def hybrid = experiment('Bounds') {
    traces notes
    capacities 10.percent
    on hierarchy('hybrid') { dram share: 50.percent; nvm() }, 'frugal', 'min-cost', 'nvlog'
    on hierarchy('nvm') { nvm() }, 'ubj'
}.run()
show hybrid
list hybrid.bound()

def forms = ['tlb', 'csv.gz', 'csv.xz', 'csv.bz2'].collect { "saved.${it}".toString() }
forms.each { saveTrace(notes, it) }
show experiment('Formats') {
    traces forms, 'messenger.strace.zst'
    capacities 10.percent
    on plain, 'lru'
}.run()

def sampled = experiment('Sampled') {
    traces 'feed.csv.zst', zipf(pages: 20_000, requests: 50_000, writeShare: 0.3)
    capacities 30.percent
    pagesPerBlock 2
    sample 50.percent
    warmUp 10.percent
    on plain, 'lru', 'fab', 'newest'
}.run()
list sampled
println sampled.provenance().sections()

println advise(notes, budget: 256.KiB, policies: ['lru', 'fslru'], nvmShares: [50.percent])

show experiment('Tuned') {
    traces notes, 'feed.csv.zst'
    capacities 10.percent
    on plain, 'cflru'
}.tune('cflru', on: 'feed.csv.zst', goal: 'io_time_us', trials: 3)

// A sweep with a failed cell leaves its journal. The first, which is the local one, serves every later run.
def sweep = { name, last ->
    experiment(name) {
        traces ops, notes
        capacities 10.percent
        on hierarchy('ftl') { dram(); storage 'nand-page' }, 'lru', 'fifo', last
        output "${name}.csv"
    }.run()
}
println sweep('failing', 'broken').failures()
def (left, kept) = ['failing.csv.partial', 'kept'].collect { new File(it) }
kept.exists() ? left.delete() : left.renameTo(kept)
new File('failing.csv').delete()
new File('failing.csv.meta.json').delete()
new File('resumed.csv.partial').bytes = kept.bytes
show sweep('resumed', 'clock')
