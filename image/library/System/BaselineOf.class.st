"
The superclass of the classes that tell Metacello what a project needs. I exist so that a whole source folder loads; Weft does not interpret them.
"
Class {
	#name : 'BaselineOf',
	#superclass : 'Object',
	#category : 'System',
	#package : 'System'
}
