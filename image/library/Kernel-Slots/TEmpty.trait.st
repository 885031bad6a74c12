"
Has nothing, for a composition that is to be empty.
"
Trait {
	#name : 'TEmpty',
	#category : 'Kernel-Slots',
	#package : 'Kernel-Slots'
}
