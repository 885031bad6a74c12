"
Something that has happened, for an Announcer to tell its subscribers. Each kind of event is a subclass.
"
Class {
	#name : 'Announcement',
	#superclass : 'Object',
	#category : 'System-Announcements',
	#package : 'System-Announcements'
}

{ #category : 'converting' }
Announcement class >> asAnnouncement [
	^ self new
]

{ #category : 'converting' }
Announcement class >> , other [
	^ AnnouncementSet withAll: { self. other }
]

{ #category : 'testing' }
Announcement class >> handlesAnnouncement: anAnnouncement [
	^ anAnnouncement isKindOf: self
]

{ #category : 'combining' }
Announcement class >> - other [
	^ (AnnouncementSet withAll: { self }) - other
]

{ #category : 'combining' }
Announcement class >> where: aBlock [
	^ AnnouncementDeliveryCondition for: self where: aBlock
]

{ #category : 'converting' }
Announcement >> asAnnouncement [
	^ self
]

{ #category : 'delivering' }
Announcement >> prepareForDelivery [
	"Sent once, before the first subscriber hears of me."
]
