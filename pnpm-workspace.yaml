packages:
  - packages/*
  - apps/*

verifyDepsBeforeRun: install
shellEmulator: true

catalog:
  "@tensorflow/tfjs-backend-cpu": ^4.22.0
  "@tensorflow/tfjs-backend-wasm": ^4.22.0
  "@tensorflow/tfjs-core": ^4.22.0
  "@tensorflow/tfjs-layers": ^4.22.0
