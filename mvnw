#!/bin/sh
# Runs Maven: an installed 3.8.7 or newer if there is one, else the release named in .mvn/wrapper.
set -eu
root=$(CDPATH='' cd -- "$(dirname -- "$0")" && pwd -P)
# shellcheck source=.mvn/java.sh
. "$root/.mvn/java.sh"
find_jdk
export JAVA_HOME="$java_home"

installed_maven_will_do() {
  command -v mvn >/dev/null &&
    mvn -B --version 2>/dev/null | sed -n 's/.*Apache Maven \([0-9.]*\).*/\1/p' |
    awk -F. '$1 * 10000 + $2 * 100 + $3 >= 30807 { ok = 1 } END { exit !ok }'
}

setting() {
  sed -n "s/^$1=//p" "$root/.mvn/wrapper/maven-wrapper.properties"
}

if installed_maven_will_do; then
  exec mvn "$@"
fi

url=${MVNW_DISTRIBUTION_URL:-$(setting distributionUrl)}
name=$(basename "$(setting distributionUrl)" -bin.zip)
cache=${MAVEN_USER_HOME:-$HOME/.m2}/wrapper/forktrail
if [ ! -d "$cache/$name" ]; then
  echo "Fetching $name" >&2
  mkdir -p "$cache"
  draft=$(mktemp -d "$cache/draft.XXXXXX")
  trap 'rm -rf "$draft"' EXIT
  "$java" "$root/.mvn/wrapper/Download.java" "$url" "$(setting distributionSha256Sum)" "$draft/maven.zip"
  (cd "$draft" && "$java_home/bin/jar" xf maven.zip)
  chmod +x "$draft/$name/bin/mvn"
  [ -d "$cache/$name" ] || mv "$draft/$name" "$cache/"
  rm -rf "$draft"
fi
exec "$cache/$name/bin/mvn" "$@"
