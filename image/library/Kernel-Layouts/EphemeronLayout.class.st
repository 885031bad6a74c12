"
Stands for Pharo's ephemerons, so that a serializer can extend me. No class can have me.
"
Class {
	#name : 'EphemeronLayout',
	#superclass : 'PointerLayout',
	#category : 'Kernel-Layouts',
	#package : 'Kernel-Layouts'
}
