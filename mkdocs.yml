site_name: numsg
site_description: Exact computation with numerical semigroups
theme: readthedocs

nav:
  - index.md
  - tutorial.md
  - from-gap-or-sage.md
  - Using it:
      - denumerants.md
      - conditions.md
      - diagrams.md
      - census.md
      - formulas.md
      - Theory:
          - theory/index.md
          - theory/definitions.md
          - theory/invariants.md
          - theory/classes.md
          - theory/constructions.md
          - theory/presentations.md
          - theory/resolutions.md
          - theory/factorization.md
          - theory/ideals.md
          - theory/curves.md
          - theory/graphs.md
      - GAP:
          - gap/index.md
          - gap/package.md
          - gap/names.md
          - gap/session.md
      - command.md
      - batch.md
      - sweeps.md
      - publishing.md
      - pictures.md
      - limits.md
      - reference/index.md
  - Background:
      - algorithms.md
      - algorithms-many.md
      - float-waves.md
      - paper.md
      - Performance:
          - performance/index.md
          - performance/denumerants.md
          - performance/conditions.md
          - performance/frobenius.md
          - performance/census.md
          - performance/formulas.md
          - performance/gap.md
          - performance/command.md
  - Developing:
      - architecture.md
      - contributing.md

validation:
  omitted_files: warn
  anchors: warn

markdown_extensions:
  - pymdownx.superfences

exclude_docs: |
  *.py
  __pycache__/

# The index of the reference links to these.
not_in_nav: /reference/*
