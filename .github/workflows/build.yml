name: Test and package

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  build:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 60
    env:
      THEME_STUDIO_ELECTRON: official
      CSC_IDENTITY_AUTO_DISCOVERY: 'false'
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with:
          node-version: 24
          cache: npm
      - name: Install Android's resource compiler, and let Chromium's sandbox start
        if: runner.os == 'Linux'
        run: |
          sudo apt-get update && sudo apt-get install -y xvfb aapt android-framework-res
          sudo sysctl -w kernel.apparmor_restrict_unprivileged_userns=0
      - run: npm test
      - run: npm run lint
      - run: npm run typecheck
      - name: Package
        shell: bash
        # A deb must name a home page.
        run: |
          npm pkg set homepage="$GITHUB_SERVER_URL/$GITHUB_REPOSITORY"
          npm run package -- --installers
      - uses: actions/upload-artifact@v4
        with:
          name: theme-studio-${{ runner.os }}
          path: release/theme-studio-*
          if-no-files-found: error
