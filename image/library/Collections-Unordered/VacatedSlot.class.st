"
The class itself marks a slot of a HashedCollection whose entry was removed: a search goes on past it, and a new entry may take it.
"
Class {
	#name : 'VacatedSlot',
	#superclass : 'Object',
	#category : 'Collections-Unordered',
	#package : 'Collections-Unordered'
}
