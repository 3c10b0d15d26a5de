package dev.tierlab.core.internal.traces;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Locale;

/** A small file of each text format, with that format's traps, and the requests in it. */
enum Sample {
    CSV("""
            time,op,file,offset,size
            0.0000005,write,"a, é",4096,8192
            1.25,read,'=b,1234567,100
            1.5,sync,,0,0
            2,delete,'=b,0,0
            3,load,heap,8,8
            3,store,heap,16,8
            """, """
            1 write a, é 4096 8192
            1250000 read =b 1234567 100
            1500000 sync *
            2000000 delete =b
            3000000 read ^heap 8 8
            3000000 write ^heap 16 8
            """),
    MSR("""
            128166000000000015,box,1,Write,1536,4096,900
            128166000000000024,box,0,Read,8192,512,70
            128166000000000101,other,0,Read,8192,512,70
            """, """
            12816600000000002 write box:1 1536 4096
            12816600000000002 read box:0 8192 512
            12816600000000010 read other:0 8192 512
            """),
    SPC("""
            0,16,8192,W,0.25
            1,3,512,r,1.5,extra
            """, """
            250000 write 0 8192 8192
            1500000 read 1 1536 512
            """),
    ALIBABA("""
            7,R,8192,4096,1600000000000046
            8,W,512,1024,1600000000000426
            """, """
            1600000000000046 read 7 8192 4096
            1600000000000426 write 8 512 1024
            """),
    TENCENT("""
            1540000000,16,8,0,1063
            1540000001,1,2,1,1627
            """, """
            1540000000000000 read 1063 8192 4096
            1540000001000000 write 1627 512 1024
            """),
    NEXUS5("""
            16\t\t17\t\t8704\t\t5\t\t1400000000.000002500\t\t1400000001.1\t\t1400000001.2\t\t1400000001.3
            8\t\t8\t\t4096\t\t4\t\t1400000000.000001499\t\t1400000001.1\t\t1400000001.2\t\t1400000001.3
            """, """
            1400000000000003 write emmc 8192 8192
            1400000000000001 read emmc 4096 4096
            """),
    MQSIM("""
            1000 4 16 8 0
            2500 3 8 1 1
            2600 3 9 1 1
            """, """
            1 write 4 8192 4096
            3 read 3 4096 512
            3 read 3 4608 512
            """),
    DISKSIM("""
            0 0 16 8 0
            2.5 0 8 1 11
            """, """
            0 write 0 8192 4096
            2500 read 0 4096 512
            """),
    BLKPARSE("""
              8,0    0   1   0.000001000  40  D   R 800 + 8 [early]
              8,0    0   2   0.000002000  40  Q  RA 16 + 8 [a b]
              8,0    0   3   0.000003000  40  F   W 8 + 8 [app]
              8,0    0   4   0.000004000  40  U   N [app] 1
              8,0    0   5   0.000005000  40  D  RA 16 + 8 [a b]
              8,0    0   6   0.000006000  40  Q FWS [app]
              8,16   0   7   0.000007000  40  Q FWFS 24 + 8 [app]
              8,0    0   8   0.000008000  40  Q  DS 0 + 2048 [app]
              8,0    0   0   0.000009000   0  m   N cfq40 insert_request
              8,0    0   9   0.000010000   0  C  RA 16 + 8 [0]
            CPU0 (8,0):
             Reads Queued:           1,        4KiB\t Writes Queued:           1,        4KiB
            """, """
            2 read 8,0 8192 4096
            6 sync 8,0
            7 write 8,16 12288 4096
            7 sync 8,16
            """),
    FIO("""
            fio version 3 iolog
            10 /a b add
            20 /a b open
            30 /a b write 4096 512
            40 /a b datasync 4096 0
            50 /a b trim 0 4096
            60 /a b read 0 100
            70 /a b close
            """, """
            30 write /a b 4096 512
            40 sync /a b
            60 read /a b 0 100
            """),
    ARC("""
            10 2 0 0
            4 1 0 1
            """, """
            - read pages 40960 8192
            - read pages 16384 4096
            """),
    PAGES("""
            3
            *
            0
            """, """
            - read pages 12288 4096
            - read pages 0 4096
            """),
    MEMORY("""
            2 I
            3 W
            """, """
            - read ^memory 8192 8
            - write ^memory 12288 8
            """),
    LACKEY("""
            ==7== Lackey, an example Valgrind tool
            I  00001000,3
             M 0000200f,4
             S 00000010,8
            hello, world
             L ffffffffff600000,8
            ==7== Exit code:       0
            """, """
            - read ^memory 4096 3
            - read ^memory 8207 4
            - write ^memory 8207 4
            - write ^memory 16 8
            - read ^memory#3 4611686018416902144 8
            """),
    EWHA("""
            ==7== a banner
            readi\t0x00001000\t2\t0.5
            WRITE 0X0000ab00 4 0.75\s
            readd\t0x10\t4\t1
            """, """
            500000 read ^memory 4096 2
            750000 write ^memory 43776 4
            1000000 read ^memory 16 4
            """),
    MOBIGEN("""
            0 10 open data/data O_RDWR|O_CREAT|O_TRUNC 40
            0 20 open /data/data O_WRONLY|O_CREAT|O_TRUNC 40
            0 20 write 40 100
            0 50 fsync 40 0
            0 60 read 40 -1
            0 70 unlink "/data/a b" 0
            0 80 open "/dev/urandom" O_RDONLY 41
            0 81 read 41 16
            1 5 open "/data/a b" O_RDONLY 42
            1 6 pread 42 4096 10
            1 30 write 40 50
            1 31 fstat64 40 0
            """, """
            6 read /data/a b 4096 10
            10 delete /data/data/fd 40
            20 write /data/data/fd 40 0 100
            30 write /data/data/fd 40 100 50
            50 sync /data/data/fd 40
            70 delete /data/a b
            """),
    STRACE("""
            7  1700000000.000001 openat(AT_FDCWD</w>, "a", O_RDWR|O_CREAT|O_TRUNC, 0666) = 3</w/a> <0.000010>
            7  1700000000.000002 write(3</w/a>, "x\\", ) = 9"..., 100) = 100 <0.000010>
            7  1700000000.000003 clone(child_stack=NULL, flags=SIGCHLD <unfinished ...>
            8  1700000000.000004 pread64(3</w/a>,  <unfinished ...>
            7  1700000000.000005 <... clone resumed>, child_tidptr=0x7f00) = 8 <0.000010>
            8  1700000000.000006 <... pread64 resumed>""..., 50, 10) = 50 <0.000010>
            8  1700000000.000007 +++ exited with 0 +++
            7  1700000000.000008 write(4<TCP:[10.0.0.1:1->10.0.0.2:2]>, "", 5) = 5 <0.000010>
            7  1700000000.000009 rename("a", "b") = 0 <0.000010>
            7  1700000000.000010 fsync(3</w/b>) = 0 <0.000010>
            """, """
            1700000000000001 delete /w/a
            1700000000000002 write /w/a 0 100
            1700000000000006 read /w/a 10 50
            1700000000000010 sync /w/a
            """);

    private final String text;
    private final String requests;

    Sample(String text, String requests) {
        this.text = text;
        this.requests = requests;
    }

    /** An oracleGeneral file that reads these ids, one a second. */
    static byte[] oracleGeneral(long... ids) {
        ByteBuffer records = ByteBuffer.allocate(24 * ids.length).order(ByteOrder.LITTLE_ENDIAN);
        for (int i = 0; i < ids.length; i++) {
            records.putInt(i).putLong(ids[i]).putInt(10_000).putLong(-1);
        }
        return records.array();
    }

    String format() {
        return name().toLowerCase(Locale.ROOT);
    }

    String text() {
        return text;
    }

    List<String> requests() {
        return requests.lines().toList();
    }
}
