packages:
  - packages/*
  - apps/*
  - tools/*

verifyDepsBeforeRun: install
shellEmulator: true

# Tests import any package by its public name. The root cannot list them: npm must be able to install it from git.
publicHoistPattern:
  - "@gsub/*"

catalog:
  "@tensorflow/tfjs-backend-cpu": ^4.22.0
  "@tensorflow/tfjs-backend-wasm": ^4.22.0
  "@tensorflow/tfjs-core": ^4.22.0
  "@tensorflow/tfjs-layers": ^4.22.0

# An optional native speed-up of BullMQ's encoder, which a few small jobs do not need.
ignoredBuiltDependencies:
  - msgpackr-extract
