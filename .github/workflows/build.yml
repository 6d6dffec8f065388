name: Build

on:
  push:
    branches: [main]
    tags: ['v*']
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-latest
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with: { node-version: 20, cache: npm }
      - run: npm ci
      - run: npm run format:check
      - run: npm run lint
      - run: npm run typecheck
      - run: npm run lint:imports
      - run: npm test

  installers:
    strategy:
      fail-fast: false
      matrix:
        include:
          - os: ubuntu-latest
            app: out/installers/linux-unpacked/zeroline-desktop
            display: xvfb-run --auto-servernum --server-args='-screen 0 1600x1000x24'
          - os: windows-latest
            app: out/installers/win-unpacked/Zeroline.exe
          - os: macos-latest
            app: out/installers/mac-arm64/Zeroline.app/Contents/MacOS/Zeroline
    runs-on: ${{ matrix.os }}
    timeout-minutes: 40
    defaults:
      run: { shell: bash }
    steps:
      - uses: actions/checkout@v4
      # Electron's installer needs Node 22.
      - uses: actions/setup-node@v4
        with: { node-version: 22, cache: npm }
      - run: npm ci
      - name: Fetch Electron
        run: node node_modules/electron/install.js
      - run: npm run dist
      - name: Let Chromium's sandbox start, which Ubuntu 24.04 forbids to a program that is not installed
        if: runner.os == 'Linux'
        run: sudo sysctl kernel.apparmor_restrict_unprivileged_userns=0
      - name: Start the real app, from the checkout and as packaged
        run: ${{ matrix.display }} npx vitest run --project e2e electron-smoke
        env:
          ZEROLINE_PACKAGED_APP: ${{ matrix.app }}
      - uses: actions/upload-artifact@v4
        with:
          name: zeroline-${{ runner.os }}
          path: |
            out/installers/Zeroline-*
            !out/installers/*.blockmap
          if-no-files-found: error
