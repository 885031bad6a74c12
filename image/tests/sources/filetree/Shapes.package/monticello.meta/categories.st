(name 'Shapes')!
