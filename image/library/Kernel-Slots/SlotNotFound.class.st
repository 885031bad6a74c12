"
A class was asked for a slot that it neither declares nor inherits.
"
Class {
	#name : 'SlotNotFound',
	#superclass : 'InstanceVariableNotFound',
	#category : 'Kernel-Slots',
	#package : 'Kernel-Slots'
}
