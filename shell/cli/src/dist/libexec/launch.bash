# shellcheck shell=bash
# Starts the JVM. Both launchers source this, and call: launch HOME JARS SPARK CACHE ARGS...
# HOME has the scripts and traces, JARS has lib/, plugins/ and jupyter/, SPARK has the Spark module if it was built,
# and CACHE is a folder that may be written to.

find_java() {
    java=${JAVA_HOME:+$JAVA_HOME/bin/}java
    if ! java=$(command -v "$java"); then
        echo "tierlab: error: Java 17 or later is needed; put 'java' on the PATH, or set JAVA_HOME" >&2
        exit 1
    fi
    java=$(readlink -f "$java" 2>/dev/null || echo "$java")
    # The release file tells the version without starting a JVM. 0 is unknown.
    java_version=0
    local release=${java%/bin/java}/release pattern='JAVA_VERSION="([0-9]+)'
    if [[ -r $release && $(<"$release") =~ $pattern ]]; then java_version=${BASH_REMATCH[1]}; fi
    if ((java_version > 0 && java_version < 17)); then
        echo "tierlab: error: Java 17 or later is needed, and $java is older; set JAVA_HOME" >&2
        exit 1
    fi
}

add_jvm_options() {
    options+=(-XX:MaxRAMPercentage=60 -XX:-UsePerfData)
    # A replay allocates nothing, so the collector with the cheapest start and barriers is the best.
    [[ ${JAVA_OPTS:-} == *-XX:+Use*GC* ]] || options+=(-XX:+UseSerialGC)
    # The compilers would spend longer on the code that only starts a run than a short run takes. Hot code gets there soon
    # enough, but for SHA-256, which only the last one can give the processor's own instructions.
    options+=(-XX:Tier3InvocationThreshold=600 -XX:Tier3MinInvocationThreshold=300 -XX:Tier3CompileThreshold=6000)
    options+=(-XX:Tier4InvocationThreshold=100000 -XX:Tier4CompileThreshold=300000 -XX:Tier4BackEdgeThreshold=400000)
    options+=(-XX:CompileCommand=quiet '-XX:CompileCommand=CompileThresholdScaling,sun.security.provider.SHA2::implCompress,0.01')
    # Policies index large arrays at random, which is much faster on huge pages.
    local huge=/sys/kernel/mm/transparent_hugepage/enabled
    if [[ -r $huge && $(<"$huge") != *'[never]'* ]]; then options+=(-XX:+UseTransparentHugePages); fi
    if ((java_version == 0 || java_version >= 22)); then options+=(--enable-native-access=ALL-UNNAMED); fi
    if ((java_version >= 23)); then options+=(--sun-misc-unsafe-memory-access=allow); fi
}

# Java 17 cannot tell which of its streams are terminals, nor how wide they are.
add_terminal_options() {
    [[ -t 1 || -t 2 ]] || return 0
    local size columns
    size=$({ stty size </dev/tty; } 2>/dev/null || true)
    columns=${size#* }
    [[ ${columns:-0} -gt 0 ]] || columns=80
    if [[ -t 1 ]]; then options+=("-Dtierlab.stdout.columns=$columns"); fi
    if [[ -t 2 && ${TERM:-dumb} != dumb ]]; then options+=("-Dtierlab.stderr.columns=$columns"); fi
}

# An archive of parsed classes halves the time to start. It is made once for each JVM and build, and only if it can be.
add_class_archive() {
    local jars=$1 cache=$2 class_path=$3 key archive part
    key=$(cksum <<<"$java $jars")
    archive=$cache/classes-${key%% *}.jsa
    for part in "$java" "$jars"/{lib,plugins}{,/tierlab-*.jar}; do
        if [[ ! $archive -nt $part ]]; then
            make_class_archive "$archive" "$class_path"
            break
        fi
    done
    if [[ -s $archive ]]; then options+=("-XX:SharedArchiveFile=$archive" -Xlog:disable); fi
}

# From a list of classes, since an archive that is made at exit leaves out picocli's, whose class files are too old. So
# does this one, if it has to link them for a lambda. It is empty if this JVM cannot make one.
make_class_archive() {
    local archive=$1 jvm=("$java" "${options[@]}" -XX:TieredStopAtLevel=1 -cp "$2") unfinished
    for unfinished in "$archive".*; do
        kill -0 "${unfinished##*.}" 2>/dev/null || rm -f "$unfinished" 2>/dev/null || true
    done
    local list=$archive.list.$$ made=$archive.$$
    { mkdir -p "${archive%/*}" && : >"$made"; } 2>/dev/null || return 0
    {
        "${jvm[@]}" "-XX:DumpLoadedClassList=$made" dev.tierlab.cli.TrainingRun &&
            grep -v '^@lambda-proxy .*picocli' "$made" >"$list" &&
            "${jvm[@]}" -Xshare:dump "-XX:SharedClassListFile=$list" "-XX:SharedArchiveFile=$made"
    } </dev/null >/dev/null 2>&1 || { rm -f "$made" && : >"$made"; }
    rm -f "$list"
    mv -f "$made" "$archive"
}

add_spark_options() {
    local package
    for package in lang lang.invoke lang.reflect io net nio util util.concurrent util.concurrent.atomic; do
        options+=("--add-opens=java.base/java.$package=ALL-UNNAMED")
    done
    for package in jdk.internal.ref sun.nio.ch sun.nio.cs sun.util.calendar; do
        options+=("--add-opens=java.base/$package=ALL-UNNAMED")
    done
    options+=(-Dio.netty.tryReflectionSetAccessible=true)
    options+=(-Dlog4j2.configurationFile=classpath:dev/tierlab/spark/quiet-log4j2.properties)
    set_for_jvm SPARK_HOME "${SPARK_HOME:-$1}"
    set_for_jvm SPARK_SCALA_VERSION "${SPARK_SCALA_VERSION:-2.13}"
}

# Exports a variable, and tells the JVM what the user had, which is what a recorded program gets.
set_for_jvm() {
    if [[ -n ${!1+set} ]]; then options+=("-Dtierlab.env.set.$1=${!1}"); else options+=("-Dtierlab.env.unset.$1"); fi
    export "$1=$2"
}

# Java reads paths and arguments in the locale's character set. That is ASCII under LANG=C, and also if any part of the
# locale is not installed, which 'locale' complains of.
use_utf8_for_ascii() {
    local charset
    charset=$(locale charmap 2>&1) || charset=
    if [[ ! $charset =~ ^[[:alnum:]_.-]+$ || $charset == ANSI_X3.4-1968 || $charset == *ASCII ]]; then
        { set_for_jvm LC_ALL C.UTF-8; } 2>/dev/null
    fi
}

wants_spark() {
    local argument
    for argument; do
        if [[ $argument == -- ]]; then return 1; fi
        if [[ $argument == --spark || $argument == --spark=* ]]; then return 0; fi
    done
    return 1
}

wants_jupyter() {
    while [[ ${1:-} == --verbose ]]; do shift; done
    [[ ${1:-} == jupyter ]]
}

launch() {
    local home=$1 jars=$2 spark=$3 cache=$4 java java_version class_path jar
    shift 4
    local options=("-Dtierlab.home=$home" "-Dtierlab.plugins=$jars/plugins" "-Dtierlab.cache=$cache")
    use_utf8_for_ascii
    find_java
    add_jvm_options
    if wants_spark "$@" && [[ -f $spark/tierlab-spark.jar ]]; then
        class_path="$spark/jars/*:$spark/tierlab-spark.jar"
        add_spark_options "$spark"
    else
        class_path="$jars/lib/*"
        # The archive is of the class path, so the built-in plugins go there too.
        for jar in "$jars"/plugins/tierlab-*.jar; do class_path+=":$jar"; done
        add_class_archive "$jars" "$cache" "$class_path"
        if wants_jupyter "$@"; then class_path+=":$jars/jupyter/*"; fi
    fi
    add_terminal_options
    set -f
    # shellcheck disable=SC2086 # JAVA_OPTS is a list of words.
    set -- "$java" "${options[@]}" ${JAVA_OPTS:-} -cp "$class_path" dev.tierlab.cli.Main "$@"
    # The launchers' variables are in lower case, and have overwritten any of the same name that the user exported.
    if [[ -r /proc/$$/environ ]]; then
        while IFS= read -r -d ''; do
            if [[ $REPLY =~ ^[a-z][a-z_]*= ]]; then unset -v "${REPLY%%=*}" && export "${REPLY?}"; fi
        done </proc/$$/environ
    fi
    exec "$@"
}
