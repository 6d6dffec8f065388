import type { Configuration } from 'electron-builder';

const { GITHUB_SERVER_URL, GITHUB_REPOSITORY } = process.env;
const homepage = GITHUB_SERVER_URL && GITHUB_REPOSITORY && `${GITHUB_SERVER_URL}/${GITHUB_REPOSITORY}`;

export default {
  appId: 'org.zeroline.Zeroline',
  productName: 'Zeroline',
  directories: { buildResources: 'build', output: 'out/installers' },
  artifactName: '${productName}-${version}-${os}-${arch}.${ext}',
  icon: 'build/icon.png',
  publish: null,

  // Piscina's one native module only lowers a thread's priority. Without it the same files run on every system.
  files: ['out/node', 'out/window', 'out/kernels.wasm', '!**/node_modules/@napi-rs/**'],
  npmRebuild: false,
  // All that the pool's threads load. package.json tells them that the scripts are ES modules.
  asarUnpack: ['out/node/**', 'out/kernels.wasm', 'node_modules/**', 'package.json'],
  extraResources: [
    { from: 'LICENSE', to: 'licences/zeroline.txt' },
    { from: 'build/data-notice.txt', to: 'licences/data.txt' },
    { from: 'out/node/licences.md', to: 'licences/engine.md' },
    { from: 'out/window/licences.md', to: 'licences/window.md' },
    { from: 'node_modules/piscina/LICENSE', to: 'licences/piscina.txt' },
  ],

  // Cookie encryption stays off: there are no cookies, and on macOS it would ask for the keychain.
  electronFuses: {
    runAsNode: false,
    enableNodeOptionsEnvironmentVariable: false,
    enableNodeCliInspectArguments: false,
    grantFileProtocolExtraPrivileges: false,
    onlyLoadAppFromAsar: true,
    enableEmbeddedAsarIntegrityValidation: true,
    // Setting fuses breaks Electron's own signature, and Apple silicon runs nothing unsigned.
    resetAdHocDarwinSignature: true,
  },

  fileAssociations: [
    {
      ext: 'zeroline',
      name: 'Zeroline.Project',
      description: 'Zeroline project',
      mimeType: 'application/x-zeroline',
    },
  ],

  win: { target: ['nsis', 'portable'] },
  nsis: { oneClick: false, allowToChangeInstallationDirectory: true },
  portable: { artifactName: '${productName}-${version}-portable-${arch}.${ext}' },
  mac: { target: 'dmg', category: 'public.app-category.graphics-design' },
  linux: {
    target: ['AppImage', 'deb'],
    // The package's command is called zeroline, and this is only the window.
    executableName: 'zeroline-desktop',
    syncDesktopName: true,
    category: 'Science;Engineering',
    maintainer: 'Zeroline',
  },
  // The default runtime needs libfuse2, which current systems lack, and is always started without the sandbox.
  toolsets: { appimage: '1.0.3' },
  deb: {
    // A list replaces electron-builder's own, which comes first here. Since 2024 libasound2 is called libasound2t64.
    depends: [
      ...['libgtk-3-0', 'libnotify4', 'libnss3', 'libxss1', 'libxtst6', 'xdg-utils', 'libatspi2.0-0'],
      ...['libuuid1', 'libsecret-1-0', 'libgbm1', 'libasound2t64 | libasound2'],
    ],
    // The last --url counts, and dpkg accepts an empty one.
    fpm: ['--url', homepage ?? ''],
  },
  extraMetadata: {
    desktopName: 'zeroline-desktop.desktop',
    author: { name: 'Zeroline' },
    // electron-builder makes no deb without one. The stand-in reaches no installer.
    homepage: homepage ?? (process.platform === 'linux' ? 'about:blank' : undefined),
  },
} satisfies Configuration;
