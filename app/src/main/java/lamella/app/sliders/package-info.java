/** The panel of parameters, made from the model's declaration. */
package lamella.app.sliders;
