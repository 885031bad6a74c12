"
An Array that does not keep its elements alive: the collector puts nil in the place of one that nothing else holds.
"
Class {
	#name : 'WeakArray',
	#superclass : 'Array',
	#type : 'weak',
	#category : 'Collections-Weak',
	#package : 'Collections-Weak'
}
