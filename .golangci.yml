version: "2"
linters:
  default: standard
  enable: [errorlint, gocritic, ineffassign, misspell, nilerr, revive, unconvert, unparam, usetesting, wastedassign]
  settings:
    errcheck:
      check-blank: true
    gocritic:
      disabled-checks: [captLocal, ifElseChain] # tests name the oracle's copy of x X
    revive:
      rules:
        - name: exported
          arguments: [disableStutteringCheck]
        - name: package-comments
        - name: error-return
        - name: unused-parameter
        - name: unreachable-code
    staticcheck:
      dot-import-whitelist: # avo programs are written this way
        - github.com/mmcloughlin/avo/build
        - github.com/mmcloughlin/avo/operand
        - github.com/mmcloughlin/avo/reg
  exclusions:
    rules:
      - path: ^(sbig/big|internal/core/inplace)/ # a word is a uint64 only on some processors
        linters: [unconvert]
      - path: bench/(floats|integers|ledger|ledger_peers|scaling)\.go # timed loops, whose results are compared afterwards
        source: "_ :?= "
        linters: [errcheck]
formatters:
  enable: [gofmt]
issues:
  max-issues-per-linter: 0
  max-same-issues: 0
