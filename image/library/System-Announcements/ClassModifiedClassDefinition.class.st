"
A class has been defined again. It is changed in place, so the old definition is gone.
"
Class {
	#name : 'ClassModifiedClassDefinition',
	#superclass : 'ClassAnnouncement',
	#category : 'System-Announcements',
	#package : 'System-Announcements'
}

{ #category : 'accessing' }
ClassModifiedClassDefinition >> newClassDefinition [
	^ classAffected
]
