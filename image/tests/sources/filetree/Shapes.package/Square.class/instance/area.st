measuring
area
	^ side * side
