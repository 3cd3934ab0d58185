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
  - caption: Galle chain
    chapters:
      - file: book/chains/sprocket
      - file: book/chains/meshing
      - file: book/chains/climbing
      - file: book/chains/design
      - file: book/chains/scatter
  - caption: Band saw
    chapters:
      - file: book/bandsaw/tracking
      - file: book/bandsaw/tie-beam
      - file: book/bandsaw/equilibrium
      - file: book/bandsaw/guillet
      - file: book/bandsaw/stresses
  - caption: Spring balancer
    chapters:
      - file: book/balancer/energy
      - file: book/balancer/cam
      - file: book/balancer/sine
      - file: book/balancer/rolling
      - file: book/balancer/design
  - caption: Flying shear
    chapters:
      - file: book/shear/line
      - file: book/shear/linkage
      - file: book/shear/speeds
      - file: book/shear/inertia
      - file: book/shear/cutting
      - file: book/shear/leveller
      - file: book/shear/drum
      - file: book/shear/design
  - caption: Reference
    chapters:
      - file: book/reference/errata
      - file: book/reference/report
      - file: book/reference/maps
      - file: book/reference/glossary
      - file: book/reference/bibliography
      - file: book/reference/api
