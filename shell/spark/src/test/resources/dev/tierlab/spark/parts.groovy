@OsPart(name = 'plain')
class Plain implements FileSystemModel {
    final Volume volume
    final int table

    Plain(Volume volume) {
        this.volume = volume
        table = volume.reserveMetadata(1)
    }

    void sync(int file, boolean dataOnly) { syncAll() }

    void syncAll() { volume.write(table); volume.flush() }
}

@OsPart(name = 'next')
class Next implements Prefetcher {
    final FileCache cache

    Next(FileCache cache) { this.cache = cache }

    void read(int file, long offset, long end, boolean marked) { cache.fetch(offset.intdiv(cache.pageSize()) + 1) }
}

@PolicyInfo(name = 'even')
class Even implements Admission {
    Even(Cache cache) {}

    boolean admits(int page) { page % 2 == 0 }
}

class Seeking implements DeviceFamily, Controller {
    Media media

    List<Device> devices() {
        [Device.storage('seeking').with('read_us', 20).with('write_us', 40).controlledBy { device, media ->
            new Seeking(media: media)
        }]
    }

    void read(int block, int index) { media.delay(block) }

    void write(int block, int index) { media.delay(index) }
}

@PolicyInfo(name = 'broken')
class Broken implements Replacement {
    Broken(Cache cache) { throw new IllegalStateException('not today') }

    void hit(int page) {}

    int evict() { 0 }

    void insert(int page) {}

    void remove(int page) {}
}
