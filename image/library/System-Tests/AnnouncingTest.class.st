"
Tests of Announcer.
"
Class {
	#name : 'AnnouncingTest',
	#superclass : 'TestCase',
	#category : 'System-Tests',
	#package : 'System-Tests'
}

{ #category : 'tests' }
AnnouncingTest >> testDeliveryFollowsTheHierarchy [

	| announcer heard |
	announcer := Announcer new.
	heard := OrderedCollection new.
	announcer when: Announcement do: [ heard add: #any ] for: self.
	announcer when: SampleAnnouncement do: [ :event | heard add: event class ] for: self.
	announcer announce: Announcement; announce: SampleAnnouncement new.
	self assert: heard asArray equals: { #any. #any. SampleAnnouncement }
]

{ #category : 'tests' }
AnnouncingTest >> testUnsubscribing [

	| announcer heard |
	announcer := Announcer new.
	heard := OrderedCollection new.
	announcer when: SampleAnnouncement , Announcement send: #add: to: heard.
	announcer announce: Announcement; unsubscribe: heard; announce: Announcement.
	self assert: heard size equals: 1
]
