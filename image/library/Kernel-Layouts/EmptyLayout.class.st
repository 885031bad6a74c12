"
The layout of a Behavior that has been given no format, and so can have no instances.
"
Class {
	#name : 'EmptyLayout',
	#superclass : 'AbstractLayout',
	#category : 'Kernel-Layouts',
	#package : 'Kernel-Layouts'
}
