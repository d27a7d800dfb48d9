packages:
  - core
  - engines
  - indexer
  - proxy
  - widget
  - fixtures
  - e2e
