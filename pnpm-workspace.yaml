packages:
  - packages/*
  - apps/*
  - tools/*

verifyDepsBeforeRun: install
shellEmulator: true

# Otherwise pnpm installs the command's optional peers, which download native TensorFlow.
autoInstallPeers: false

# Tests import any package by its public name. The root cannot list them: npm must be able to install it from git.
publicHoistPattern:
  - "@gsub/*"

catalog:
  "@tensorflow/tfjs-backend-cpu": ^4.22.0
  "@tensorflow/tfjs-backend-wasm": ^4.22.0
  "@tensorflow/tfjs-backend-webgl": ^4.22.0
  "@tensorflow/tfjs-backend-webgpu": ^4.22.0
  "@tensorflow/tfjs-core": ^4.22.0
  "@tensorflow/tfjs-layers": ^4.22.0

# VitePress's hosted search wants this, and the site searches locally.
peerDependencyRules:
  ignoreMissing:
    - search-insights

# esbuild's script only checks its binary. msgpackr's builds a speed-up that a few small jobs do not need.
ignoredBuiltDependencies:
  - esbuild
  - msgpackr-extract
