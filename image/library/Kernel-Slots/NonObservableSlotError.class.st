"
A block was to be registered with a slot that is no ObservableSlot.
"
Class {
	#name : 'NonObservableSlotError',
	#superclass : 'Error',
	#category : 'Kernel-Slots',
	#package : 'Kernel-Slots'
}
