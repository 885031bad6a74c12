"
A kind of announcement for tests.
"
Class {
	#name : 'SampleAnnouncement',
	#superclass : 'Announcement',
	#category : 'System-Tests',
	#package : 'System-Tests'
}
