name: Build

on:
  push:
    branches: [main]
    tags: ["v*"]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  build:
    strategy:
      fail-fast: false
      matrix:
        # A Linux build runs on no older C library than its own, so Ubuntu's release is named.
        os: [ubuntu-24.04, windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 30
    env:
      PYTHONUTF8: "1"
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: "3.11"
      # The Windows Server 2025 image has Chocolatey, but no NSIS to make the installer with.
      - if: runner.os == 'Windows'
        run: choco install nsis --yes --no-progress
      - run: python packaging/launch.py prepare
      - run: python packaging/launch.py build
      - run: python packaging/launch.py smoke
      # The archive, because an uploaded folder would lose its permissions and links.
      - uses: actions/upload-artifact@v4
        with:
          name: mse-workbench-${{ runner.os }}
          path: |
            dist/*.tar.gz
            dist/*.zip
            dist/*.whl
          if-no-files-found: error
      - uses: actions/upload-artifact@v4
        if: runner.os == 'Windows'
        with:
          name: mse-workbench-Windows-installer
          path: dist/*-setup.exe
          if-no-files-found: error
      - uses: actions/upload-artifact@v4
        if: always()
        with:
          name: screenshots-${{ runner.os }}
          path: build/smoke
