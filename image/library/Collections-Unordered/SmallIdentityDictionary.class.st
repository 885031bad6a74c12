"
Pharo's name for an IdentityDictionary with few keys.
"
Class {
	#name : 'SmallIdentityDictionary',
	#superclass : 'IdentityDictionary',
	#category : 'Collections-Unordered',
	#package : 'Collections-Unordered'
}
