*Shapes
asSquare
	^ Square unit
