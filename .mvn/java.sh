# shellcheck shell=sh
# Shared by ./forktrail and ./mvnw: finds Java. Sets $java and $java_home, or fails with one line.

fail() {
  echo "${0##*/}: $*" >&2
  exit 1
}

# $1 is what to ask the user for: JRE or JDK.
find_java() {
  if [ -n "${JAVA_HOME:-}" ]; then
    java=$JAVA_HOME/bin/java
    [ -x "$java" ] || fail "JAVA_HOME is $JAVA_HOME, which has no bin/java; a $1 17 or newer is needed"
  else
    java=$(command -v java) || fail "no Java found; install a $1 17 or newer, or set JAVA_HOME"
  fi
  java_home=${JAVA_HOME:-$(realpath "$java" 2>/dev/null || true)}
  java_home=${java_home%/bin/java}
  # The release file saves starting a JVM. macOS's stub and version managers' shims have none.
  if [ ! -f "$java_home/release" ]; then
    java_home=$("$java" -XshowSettings:properties -version 2>&1 | sed -n 's/^ *java\.home = //p')
  fi
  java_major=$(sed -n 's/^JAVA_VERSION="\([0-9]*\).*/\1/p' "$java_home/release" 2>/dev/null || true)
  [ "${java_major:-0}" -ge 17 ] || fail "$java is not Java 17 or newer; install such a $1, or set JAVA_HOME"
}

find_jdk() {
  find_java JDK
  [ -x "$java_home/bin/javac" ] || fail "$java_home has no compiler; building needs a JDK 17 or newer"
}
