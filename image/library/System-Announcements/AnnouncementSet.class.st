"
Several classes of announcement, joined with commas, to subscribe to at once.
"
Class {
	#name : 'AnnouncementSet',
	#superclass : 'Object',
	#instVars : [
		'kinds'
	],
	#category : 'System-Announcements',
	#package : 'System-Announcements'
}

{ #category : 'instance creation' }
AnnouncementSet class >> withAll: classes [

	^ self new setKinds: classes
]

{ #category : 'initialization' }
AnnouncementSet >> setKinds: classes [

	kinds := classes
]

{ #category : 'combining' }
AnnouncementSet >> , other [

	^ self class withAll: (kinds copyWith: other)
]

{ #category : 'testing' }
AnnouncementSet >> handlesAnnouncement: anAnnouncement [

	^ kinds anySatisfy: [ :kind | kind handlesAnnouncement: anAnnouncement ]
]
