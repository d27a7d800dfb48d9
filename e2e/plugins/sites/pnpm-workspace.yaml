# One small site for each plugin, apart from the workspace so that only `npm run test:plugins` installs a generator.
packages:
  - "*"
