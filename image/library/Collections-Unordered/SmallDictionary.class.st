"
Pharo's name for a dictionary with few keys. A Dictionary is already compact and keeps its order, so nothing is added.
"
Class {
	#name : 'SmallDictionary',
	#superclass : 'Dictionary',
	#category : 'Collections-Unordered',
	#package : 'Collections-Unordered'
}
