# Untried: this workflow has never run, and neither have the Windows and macOS branches of packaging/build.
# The installers are not signed.
name: Release

on:
  push:
    tags: ["v*"]
  workflow_dispatch:

permissions:
  contents: read

jobs:
  package:
    strategy:
      fail-fast: false
      matrix:
        include:
          - { os: ubuntu-22.04, installer: deb }
          - { os: windows-2022, installer: msi }
          - { os: macos-latest, installer: dmg }
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 17
          cache: maven
      - if: runner.os == 'Linux'
        run: sudo apt-get update && sudo apt-get install -y fakeroot binutils xvfb libgtk-3-0 libxtst6
      - run: packaging/build
        shell: bash
      - uses: actions/upload-artifact@v4
        with:
          name: pauliscope-${{ matrix.installer }}
          path: target/package/*.${{ matrix.installer }}
          if-no-files-found: error

  draft:
    if: startsWith(github.ref, 'refs/tags/')
    needs: package
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v4
        with:
          merge-multiple: true
      - run: gh release create "$GITHUB_REF_NAME" ./* --draft --repo "$GITHUB_REPOSITORY"
        env:
          GH_TOKEN: ${{ github.token }}
