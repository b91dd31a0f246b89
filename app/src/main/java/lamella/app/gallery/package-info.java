/** The first screen: what can be started or opened, with pictures. And the manual. */
package lamella.app.gallery;
