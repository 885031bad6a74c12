"
The class itself stands for the element nil in the table of a Set, where nil means no entry.
"
Class {
	#name : 'NilEntry',
	#superclass : 'Object',
	#category : 'Collections-Unordered',
	#package : 'Collections-Unordered'
}
