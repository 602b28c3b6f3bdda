site_name: numsg
site_description: Exact computation with numerical semigroups
theme: readthedocs

nav:
  - index.md
  - tutorial.md
  - Using it:
      - denumerants.md
      - diagrams.md
      - theory.md
      - gap.md
      - command.md
      - batch.md
      - sweeps.md
      - pictures.md
      - limits.md
      - reference.md
  - Background:
      - algorithms.md
      - paper.md
      - performance.md
  - Developing:
      - architecture.md
      - contributing.md

validation:
  omitted_files: warn
  anchors: warn

markdown_extensions:
  - pymdownx.superfences

plugins:
  - search
  - autorefs
  - mkdocstrings:
      handlers:
        python:
          paths: [.]
          options:
            heading_level: 3
            show_root_heading: true
            show_root_full_path: false
            show_source: false
            members_order: source
            filters: ["!^_"]
            extensions: [docs/examples_as_code.py]

exclude_docs: "*.py"
