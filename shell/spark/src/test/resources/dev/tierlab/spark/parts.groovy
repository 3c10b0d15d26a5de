@OsPart(name = 'plain')
class Plain implements FileSystemModel {
    final Volume volume
    final int table

    Plain(Volume volume) {
        this.volume = volume
        table = volume.reserveMetadata(1)
    }

    @Override
    void sync(int file, boolean dataOnly) { syncAll() }

    @Override
    void syncAll() { volume.write(table); volume.flush() }
}

@OsPart(name = 'next')
class Next implements Prefetcher {
    final FileCache cache

    Next(FileCache cache) { this.cache = cache }

    @Override
    void read(int file, long offset, long end, boolean marked) { cache.fetch(offset.intdiv(cache.pageSize()) + 1) }
}

@PolicyInfo(name = 'even')
class Even implements Admission {
    @Override
    boolean admits(int page) { page % 2 == 0 }
}

class Seeking implements DeviceFamily, Controller {
    Media media

    @Override
    List<Device> devices() {
        [Device.storage('seeking').with('read_us', 20).with('write_us', 40).controlledBy { device, media ->
            new Seeking(media: media)
        }]
    }

    @Override
    void read(int block, int index) { media.delay(block) }

    @Override
    void write(int block, int index) { media.delay(index) }
}

@PolicyInfo(name = 'broken')
class Broken implements Replacement {
    Broken() { throw new IllegalStateException('not today') }

    @Override
    void hit(int page) { }

    @Override
    int evict() { 0 }

    @Override
    void insert(int page) { }

    @Override
    void remove(int page) { }
}
