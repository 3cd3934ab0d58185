format: jb-book
root: book/index
parts:
  - caption: Before you start
    chapters:
      - file: book/notation
  - caption: Flat belts
    chapters:
      - file: book/belts/capstan
      - file: book/belts/drive
      - file: book/belts/design
      - file: book/belts/workshop
      - file: book/belts/exercises
