Extension { #name : 'Behavior' }

{ #category : '*System-Announcements' }
Behavior >> codeChangeAnnouncer [
	^ SystemAnnouncer uniqueInstance
]

{ #category : '*System-Announcements' }
Behavior >> announcingMethodChanges: aBlock [
	^ self codeChangeAnnouncer watchMethodsOf: self during: aBlock
]
