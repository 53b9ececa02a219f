# scripts/site builds this. The site loads nothing from other hosts.
site_name: ttsprosody
site_description: Text to speech with timing and melody that you can choose, edit and train.
copyright: ttsprosody is free software, under the GPL-3.0 or later.
use_directory_urls: false
strict: true
validation:
  omitted_files: warn
  absolute_links: warn
  unrecognized_links: warn
  anchors: warn

theme:
  name: material
  font: false
  favicon: assets/icon.svg
  icon: {logo: material/waveform}
  features: [content.code.copy, navigation.footer, navigation.sections, navigation.tabs, search.highlight]
  palette:
    - media: "(prefers-color-scheme: light)"
      scheme: default
      primary: custom
      toggle: {icon: material/weather-night, name: Switch to dark}
    - media: "(prefers-color-scheme: dark)"
      scheme: slate
      primary: custom
      toggle: {icon: material/weather-sunny, name: Switch to light}
extra_css: [assets/site.css]
extra_javascript: [assets/players.js]

markdown_extensions:
  - attr_list
  - pymdownx.highlight:
      pygments_lang_class: true
  - pymdownx.superfences
  - toc:
      permalink: true
      toc_depth: 3
      # The anchors that git hosts make.
      slugify: !!python/object/apply:pymdownx.slugs.slugify {kwds: {case: lower}}

plugins:
  - search:
      separator: '[\s\-.,:;/()"]+'
  - mkdocstrings:
      handlers:
        python:
          paths: [.]
          options:
            docstring_style: numpy
            docstring_section_style: list
            heading_level: 3
            inherited_members: true
            line_length: 80
            merge_init_into_class: true
            separate_signature: true
            show_bases: false
            show_if_no_docstring: true
            show_labels: false
            show_attribute_values: false
            show_root_full_path: false
            show_root_heading: true
            show_signature_annotations: true
            show_source: false

hooks:
  - scripts/manual/examples.py
  - scripts/manual/commands.py
  - scripts/manual/interface.py
  - scripts/manual/repository.py
  - scripts/manual/dialect.py

not_in_nav: /repository/
nav:
  - Start:
      - Home: index.md
      - Installing: installing.md
      - Gallery: gallery.md
      - Tutorials:
          - tutorials/speak.md
          - tutorials/your-voice.md
          - tutorials/experiment.md
          - tutorials/app.md
  - Guides:
      - Speech:
          - speaking.md
          - documents.md
          - voices.md
          - engines.md
          - embedding.md
      - Your recordings:
          - Corpora: corpora.md
          - training.md
          - building-voices.md
          - scale.md
      - Experiments:
          - stimuli.md
          - listening-tests.md
          - exporting.md
          - results.md
  - Languages:
      - supported-languages.md
      - german.md
      - spanish-and-french.md
      - normalisation.md
      - tagging.md
      - languages.md
  - Models:
      - models.md
      - accents.md
      - memoint.md
      - wavelets.md
      - benchmarks.md
  - Reference:
      - reference/commands.md
      - reference/python.md
      - formats.md
      - limits.md
      - glossary.md
  - Project:
      - repository/CHANGELOG.md
      - architecture.md
      - repository/CONTRIBUTING.md
      - credits.md
