#!/bin/sh
# Runs the installed Maven. Without one, it fetches the pinned version from the Maven repository in MVNW_REPOURL.
set -eu

version=3.9.16
sha512=831a8591fe20c8243b1dbe7d71e3244f31d1665b0804b2e825e38cbbe5ce0cafb8338851f90780735568773e0a6cd07bbec107cda0b896b008b861075358b6f6
home=${MAVEN_USER_HOME:-$HOME/.m2}/wrapper/apache-maven-$version

fail() {
  echo "mvnw: $1" >&2
  exit 2
}

fetch() {
  url=${MVNW_REPOURL%/}/org/apache/maven/apache-maven/$version/apache-maven-$version-bin.tar.gz
  mkdir -p "${home%/*}"
  download=$(mktemp -d "$home.XXXXXX")
  trap 'rm -rf "$download"' EXIT
  echo "mvnw: fetching Maven $version" >&2
  if command -v curl >/dev/null; then
    curl -fsSL -o "$download/maven.tar.gz" "$url" || fail "MVNW_REPOURL did not give Maven $version."
  else
    wget -q -O "$download/maven.tar.gz" "$url" || fail "MVNW_REPOURL did not give Maven $version (this needs curl or wget)."
  fi
  sum=$(sha512sum "$download/maven.tar.gz" 2>/dev/null || shasum -a 512 "$download/maven.tar.gz")
  [ "${sum%% *}" = "$sha512" ] || fail "the download is not Maven $version: its checksum differs."
  tar -xzf "$download/maven.tar.gz" -C "$download"
  mv "$download/apache-maven-$version" "$home"
  rm -rf "$download"
}

if [ -n "${MAVEN_HOME:-}" ] && [ -x "$MAVEN_HOME/bin/mvn" ]; then
  exec "$MAVEN_HOME/bin/mvn" "$@"
fi
if command -v mvn >/dev/null; then
  exec mvn "$@"
fi
if [ ! -x "$home/bin/mvn" ]; then
  [ -n "${MVNW_REPOURL:-}" ] || fail "Maven is not installed. Install version 3.8 or later (apt install maven, or brew install maven),
or set MVNW_REPOURL to the address of a Maven repository, and version $version is fetched from there."
  fetch
fi
exec "$home/bin/mvn" "$@"
