"
A change to the code of the running program.
"
Class {
	#name : 'SystemAnnouncement',
	#superclass : 'Announcement',
	#category : 'System-Announcements',
	#package : 'System-Announcements'
}

{ #category : 'accessing' }
SystemAnnouncement >> classAffected [
	^ self subclassResponsibility
]

{ #category : 'accessing' }
SystemAnnouncement >> packagesAffected [
	^ { self classAffected package }
]
