"
The superclass of the classes in which Pharo's tools keep notes on a package. I exist so that packages that have one load; Weft does not read them.
"
Class {
	#name : 'PackageManifest',
	#superclass : 'Object',
	#category : 'System',
	#package : 'System'
}
