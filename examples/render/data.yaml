title: Tea & cake
links:
  - {name: Menu, url: /menu}
  - {name: Opening hours, url: /hours}
