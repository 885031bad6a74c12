"
The superclass of the classes that list a project's versions for Metacello. I exist so that a whole source folder loads; Weft does not interpret them.
"
Class {
	#name : 'ConfigurationOf',
	#superclass : 'Object',
	#category : 'System',
	#package : 'System'
}
