<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es_ES">
<context>
    <name>rootlens</name>
    <message>
        <source>A first walk through the method</source>
        <extracomment>01-first-walk.rootlens</extracomment>
        <translation>Un primer recorrido por el método</translation>
    </message>
    <message>
        <source>Three points, one curve</source>
        <extracomment>01-first-walk.rootlens</extracomment>
        <translation>Tres puntos, una curva</translation>
    </message>
    <message>
        <source>Sample $f$ at $x_0$ and at a distance $\delta$ on each side. Fit a curve $a(x-b)^N$ to the three values. Where that curve meets the axis, at $b$, is the next estimate: here 0.967.</source>
        <extracomment>01-first-walk.rootlens</extracomment>
        <translation>Evalúe $f$ en $x_0$ y a una distancia $\delta$ a cada lado. Ajuste una curva $a(x-b)^N$ a los tres valores. Donde esa curva corta el eje, en $b$, está la siguiente aproximación: aquí, 0.967.</translation>
    </message>
    <message>
        <source>Do it again</source>
        <extracomment>01-first-walk.rootlens</extracomment>
        <translation>Otra vez</translation>
    </message>
    <message>
        <source>The first step overshot the root. Sampling round the new estimate gives a curve that bends the other way, with $N$ below 1, and lands nearer.</source>
        <extracomment>01-first-walk.rootlens</extracomment>
        <translation>El primer paso se pasó de la raíz. Las muestras en torno a la nueva aproximación dan una curva que se dobla al revés, con $N$ menor que 1, y que cae más cerca.</translation>
    </message>
    <message>
        <source>Watch the digits</source>
        <extracomment>01-first-walk.rootlens</extracomment>
        <translation>Fíjese en las cifras</translation>
    </message>
    <message>
        <source>Look at the green digits in the table: from step 3 to step 5 their number at least doubles each time. Step 6 has them all. Now drag the triangle to try another start.</source>
        <extracomment>01-first-walk.rootlens</extracomment>
        <translation>Mire las cifras verdes de la tabla: del paso 3 al 5, su número al menos se duplica cada vez. El paso 6 las tiene todas. Arrastre ahora el triángulo para probar otro inicio.</translation>
    </message>
    <message>
        <source>Where the formulas come from</source>
        <extracomment>01b-least-squares.rootlens</extracomment>
        <translation>De dónde salen las fórmulas</translation>
    </message>
    <message>
        <source>Fit a line</source>
        <extracomment>01b-least-squares.rootlens</extracomment>
        <translation>Ajustar una recta</translation>
    </message>
    <message>
        <source>No line passes through all three samples. Square each miss and add them: that is $S$, the paper&apos;s Eq. 1. The line of least $S$ crosses the axis at $b=1.666$. Drag $b$ either way, and the squares grow.</source>
        <extracomment>01b-least-squares.rootlens</extracomment>
        <translation>Ninguna recta pasa por las tres muestras. Eleve cada desviación al cuadrado y súmelas: eso es $S$, la ec. 1 del artículo. La recta de menor $S$ corta el eje en $b=1.666$. Arrastre $b$ a un lado u otro, y los cuadrados crecen.</translation>
    </message>
    <message>
        <source>Each $b$ has its best $a$</source>
        <extracomment>01b-least-squares.rootlens</extracomment>
        <translation>Cada $b$ tiene su mejor $a$</translation>
    </message>
    <message>
        <source>Hold $b$ still, and $S$ is a parabola in $a$, lowest at the $a$ of Eq. 2. So only $b$ is left to choose. For a line, $dS/db=0$ gives $b=x-(y_-+y_0+y_+)/3s$: the mean height over the slope.</source>
        <extracomment>01b-least-squares.rootlens</extracomment>
        <translation>Con $b$ fijo, $S$ es una parábola en $a$, con su mínimo en el $a$ de la ec. 2. Solo queda elegir $b$. Para una recta, $dS/db=0$ da $b=x-(y_-+y_0+y_+)/3s$: la altura media entre la pendiente.</translation>
    </message>
    <message>
        <source>Bend the line</source>
        <extracomment>01b-least-squares.rootlens
----------
15-a-lecture.rootlens</extracomment>
        <translation>Curvar la recta</translation>
    </message>
    <message>
        <source>Now fit $a(x-b)^2$. It bends as the samples do, so the least $S$ falls from 5.5 to below 0.1. But $dS/db=0$ is no longer linear in $b$, and this $b$ had to be searched for.</source>
        <extracomment>01b-least-squares.rootlens</extracomment>
        <translation>Ajuste ahora $a(x-b)^2$. Se curva como las muestras, y el menor $S$ baja de 5.5 a menos de 0.1. Pero $dS/db=0$ ya no es lineal en $b$, y este $b$ hubo que buscarlo.</translation>
    </message>
    <message>
        <source>Eq. 12 spares the search</source>
        <extracomment>01b-least-squares.rootlens</extracomment>
        <translation>La ec. 12 ahorra la búsqueda</translation>
    </message>
    <message>
        <source>Expand $dS/db=0$ in powers of $\delta$ and drop the higher ones. What is left is linear in $b$: Eq. 12. Its cross sits on the side of the bowl, 0.08 from the bottom.</source>
        <extracomment>01b-least-squares.rootlens</extracomment>
        <translation>Desarrolle $dS/db=0$ en potencias de $\delta$ y descarte las más altas. Lo que queda es lineal en $b$: la ec. 12. Su cruz está en la ladera del cuenco, a 0.08 del fondo.</translation>
    </message>
    <message>
        <source>A smaller $\delta$ closes the gap</source>
        <extracomment>01b-least-squares.rootlens</extracomment>
        <translation>Un $\delta$ menor cierra la brecha</translation>
    </message>
    <message>
        <source>The gap is about $(N-1)\delta^2/2(x-b)$. With a tenth of the $\delta$ it is a hundredth as wide, 0.0008: read the axis under the bowl.</source>
        <extracomment>01b-least-squares.rootlens</extracomment>
        <translation>La brecha es de unos $(N-1)\delta^2/2(x-b)$. Con la décima parte de $\delta$ es cien veces menor, 0.0008: lea el eje bajo el cuenco.</translation>
    </message>
    <message>
        <source>Eq. 21 chooses $N$</source>
        <extracomment>01b-least-squares.rootlens</extracomment>
        <translation>La ec. 21 elige $N$</translation>
    </message>
    <message>
        <source>On $y=a(x-b)^N$, $yy&apos;&apos;/y&apos;^2=(N-1)/N$ everywhere. Put in the samples&apos; $y_0$, $c$ and $s$, and solve for $N$: that is Eq. 21, and it gives 1.86. Drag $N$ in the lower chart: Eq. 21 lands in the narrow valley of $S$.</source>
        <extracomment>01b-least-squares.rootlens</extracomment>
        <translation>En $y=a(x-b)^N$, $yy&apos;&apos;/y&apos;^2=(N-1)/N$ en todo punto. Sustituya $y_0$, $c$ y $s$ de las muestras y despeje $N$: es la ec. 21, y da 1.86. Arrastre $N$ en la gráfica inferior: la ec. 21 cae en el valle estrecho de $S$.</translation>
    </message>
    <message>
        <source>The whole step</source>
        <extracomment>01b-least-squares.rootlens</extracomment>
        <translation>El paso completo</translation>
    </message>
    <message>
        <source>Three samples give $s$ and $c$, Eq. 21 gives $N$, and Eq. 12 gives $b$, the next estimate. The method never needs $a$ or $S$; they show how good the fit is.</source>
        <extracomment>01b-least-squares.rootlens</extracomment>
        <translation>Tres muestras dan $s$ y $c$, la ec. 21 da $N$ y la ec. 12 da $b$, la siguiente aproximación. El método nunca necesita $a$ ni $S$; solo muestran lo bueno que es el ajuste.</translation>
    </message>
    <message>
        <source>What N does</source>
        <extracomment>02-what-n-does.rootlens</extracomment>
        <translation>Qué hace N</translation>
    </message>
    <message>
        <source>$N$ above 1 reaches further</source>
        <extracomment>02-what-n-does.rootlens</extracomment>
        <translation>$N$ mayor que 1 llega más lejos</translation>
    </message>
    <message>
        <source>With $N=2$ the curve flattens into the axis, so it arrives further from the start than a straight line would. Near this simple root that is too far: every step overshoots, and the run does not settle.</source>
        <extracomment>02-what-n-does.rootlens</extracomment>
        <translation>Con $N=2$ la curva se aplana al llegar al eje, y lo alcanza más lejos del inicio que una recta. Cerca de esta raíz simple eso es demasiado: cada paso se pasa, y la iteración no se asienta.</translation>
    </message>
    <message>
        <source>$N$ below 1 holds back</source>
        <extracomment>02-what-n-does.rootlens</extracomment>
        <translation>$N$ menor que 1 frena</translation>
    </message>
    <message>
        <source>With $N=0.5$ the curve dives to the axis and the step is short. The straight line, $N=1$, lands below 0, where $\ln x$ has no value.</source>
        <extracomment>02-what-n-does.rootlens</extracomment>
        <translation>Con $N=0.5$ la curva cae en picado hacia el eje y el paso es corto. La recta, $N=1$, cae por debajo de 0, donde $\ln x$ no tiene valor.</translation>
    </message>
    <message>
        <source>Let the samples choose</source>
        <extracomment>02-what-n-does.rootlens</extracomment>
        <translation>Que elijan las muestras</translation>
    </message>
    <message>
        <source>Left free, $N$ comes from the slope and curvature of the samples. On a cube it finds $N=2.99$, and one step lands within 0.002 of the root. Slide $N$ to see what other values do.</source>
        <extracomment>02-what-n-does.rootlens</extracomment>
        <translation>Si se deja libre, $N$ sale de la pendiente y la curvatura de las muestras. En un cubo resulta $N=2.99$, y un solo paso cae a menos de 0.002 de la raíz. Deslice $N$ para ver qué hacen otros valores.</translation>
    </message>
    <message>
        <source>Why δ shrinks</source>
        <extracomment>03-why-delta-shrinks.rootlens</extracomment>
        <translation>Por qué se encoge δ</translation>
    </message>
    <message>
        <source>$\delta$ follows the last step</source>
        <extracomment>03-why-delta-shrinks.rootlens</extracomment>
        <translation>$\delta$ sigue al último paso</translation>
    </message>
    <message>
        <source>Each $\delta$ is about the square of the step before. Read down its column: it falls at every step, and is below $10^{-8}$ by step 6, so the samples close in along with the estimate.</source>
        <extracomment>03-why-delta-shrinks.rootlens</extracomment>
        <translation>Cada $\delta$ es más o menos el cuadrado del paso anterior. Lea su columna: baja en cada paso, y en el 6 ya es menor que $10^{-8}$, de modo que las muestras se acercan junto con la aproximación.</translation>
    </message>
    <message>
        <source>Too wide</source>
        <extracomment>03-why-delta-shrinks.rootlens</extracomment>
        <translation>Demasiado ancho</translation>
    </message>
    <message>
        <source>With $\beta=100$ the samples stay far apart, and describe the curve poorly near the root. The run takes more than the 6 steps that $\beta=1$ needs.</source>
        <extracomment>03-why-delta-shrinks.rootlens</extracomment>
        <translation>Con $\beta=100$ las muestras quedan muy separadas y describen mal la curva cerca de la raíz. Hacen falta más de los 6 pasos que necesita $\beta=1$.</translation>
    </message>
    <message>
        <source>Too narrow</source>
        <extracomment>03-why-delta-shrinks.rootlens</extracomment>
        <translation>Demasiado estrecho</translation>
    </message>
    <message>
        <source>With $\beta=10^{-8}$ the three values differ only in their last digits, and rounding spoils the curvature. $N$ should settle near 1; here it jumps about, and the run is slower again.</source>
        <extracomment>03-why-delta-shrinks.rootlens</extracomment>
        <translation>Con $\beta=10^{-8}$ los tres valores solo difieren en sus últimas cifras, y el redondeo estropea la curvatura. $N$ debería asentarse cerca de 1; aquí da saltos, y la iteración vuelve a ser más lenta.</translation>
    </message>
    <message>
        <source>N = 1 is nearly Newton</source>
        <extracomment>04-nearly-newton.rootlens</extracomment>
        <translation>N = 1 es casi Newton</translation>
    </message>
    <message>
        <source>A line through three points</source>
        <extracomment>04-nearly-newton.rootlens</extracomment>
        <translation>Una recta por tres puntos</translation>
    </message>
    <message>
        <source>With $N=1$ the fit is a straight line. Its slope is that of the chord between the outer samples, so it needs no derivative. Its first estimate is within 0.06 of Newton&apos;s.</source>
        <extracomment>04-nearly-newton.rootlens</extracomment>
        <translation>Con $N=1$ el ajuste es una recta. Su pendiente es la de la cuerda entre las muestras exteriores, así que no necesita derivada. Su primera aproximación está a menos de 0.06 de la de Newton.</translation>
    </message>
    <message>
        <source>Close the samples up</source>
        <extracomment>04-nearly-newton.rootlens</extracomment>
        <translation>Juntar las muestras</translation>
    </message>
    <message>
        <source>At $\delta=0.001$ the line is all but the tangent: the two first estimates differ by less than $10^{-6}$.</source>
        <extracomment>04-nearly-newton.rootlens</extracomment>
        <translation>Con $\delta=0.001$ la recta es casi la tangente: las dos primeras aproximaciones difieren en menos de $10^{-6}$.</translation>
    </message>
    <message>
        <source>It shares Newton&apos;s faults</source>
        <extracomment>04-nearly-newton.rootlens</extracomment>
        <translation>Comparte los defectos de Newton</translation>
    </message>
    <message>
        <source>Where Newton&apos;s tangent overshoots and runs away, so does the line.</source>
        <extracomment>04-nearly-newton.rootlens</extracomment>
        <translation>Donde la tangente de Newton se pasa y se escapa, la recta también.</translation>
    </message>
    <message>
        <source>Where Newton fails and variable N does not</source>
        <extracomment>05-where-newton-fails.rootlens</extracomment>
        <translation>Donde Newton falla y N variable no</translation>
    </message>
    <message>
        <source>A flat tail</source>
        <extracomment>05-where-newton-fails.rootlens</extracomment>
        <translation>Una cola plana</translation>
    </message>
    <message>
        <source>The tangent at 3 is nearly level, and throws Newton to $-9.49$. Each step after that is worse.</source>
        <extracomment>05-where-newton-fails.rootlens</extracomment>
        <translation>La tangente en 3 es casi horizontal, y lanza a Newton a $-9.49$. Cada paso posterior es peor.</translation>
    </message>
    <message>
        <source>A curve that dives</source>
        <extracomment>05-where-newton-fails.rootlens</extracomment>
        <translation>Una curva que cae en picado</translation>
    </message>
    <message>
        <source>The three samples see the flattening and choose $N=0.118$. That curve dives to the axis at 1.53, and the run reaches the root.</source>
        <extracomment>05-where-newton-fails.rootlens</extracomment>
        <translation>Las tres muestras ven el aplanamiento y eligen $N=0.118$. Esa curva cae al eje en 1.53, y la iteración llega a la raíz.</translation>
    </message>
    <message>
        <source>Out of the domain</source>
        <extracomment>05-where-newton-fails.rootlens</extracomment>
        <translation>Fuera del dominio</translation>
    </message>
    <message>
        <source>Newton&apos;s first step lands on a negative number, where $\ln x$ has no value. Variable $N$ takes a shorter step and goes on to the root at 1.</source>
        <extracomment>05-where-newton-fails.rootlens</extracomment>
        <translation>El primer paso de Newton cae en un número negativo, donde $\ln x$ no tiene valor. $N$ variable da un paso más corto y sigue hasta la raíz, en 1.</translation>
    </message>
    <message>
        <source>Steep functions</source>
        <extracomment>06-steep-functions.rootlens</extracomment>
        <translation>Funciones empinadas</translation>
    </message>
    <message>
        <source>Newton creeps</source>
        <extracomment>06-steep-functions.rootlens</extracomment>
        <translation>Newton se arrastra</translation>
    </message>
    <message>
        <source>On a wall like this the tangent meets the axis only 0.06 away. Newton needs more than 25 steps to reach 3.</source>
        <extracomment>06-steep-functions.rootlens</extracomment>
        <translation>En una pared así, la tangente corta el eje a solo 0.06. Newton necesita más de 25 pasos para llegar a 3.</translation>
    </message>
    <message>
        <source>A higher power strides</source>
        <extracomment>06-steep-functions.rootlens</extracomment>
        <translation>Una potencia mayor da zancadas</translation>
    </message>
    <message>
        <source>From step 2, $N$ sits at its limit of 3 for a while, and each step is about three times as long. The run takes about half as many steps as Newton&apos;s.</source>
        <extracomment>06-steep-functions.rootlens</extracomment>
        <translation>Desde el paso 2, $N$ se queda un tiempo en su límite de 3, y cada paso es unas tres veces más largo. Hacen falta cerca de la mitad de los pasos de Newton.</translation>
    </message>
    <message>
        <source>From the flat side</source>
        <extracomment>06-steep-functions.rootlens</extracomment>
        <translation>Desde el lado plano</translation>
    </message>
    <message>
        <source>Newton is thrown out to 51.65 and needs over 40 steps to crawl back. Variable $N$ starts near 0, edges forward, and arrives in fewer than 15.</source>
        <extracomment>06-steep-functions.rootlens</extracomment>
        <translation>Newton sale despedido a 51.65 y necesita más de 40 pasos para volver. $N$ variable empieza cerca de 0, avanza poco a poco y llega en menos de 15.</translation>
    </message>
    <message>
        <source>Multiple roots</source>
        <extracomment>07-multiple-roots.rootlens</extracomment>
        <translation>Raíces múltiples</translation>
    </message>
    <message>
        <source>Newton slows down</source>
        <extracomment>07-multiple-roots.rootlens</extracomment>
        <translation>Newton se frena</translation>
    </message>
    <message>
        <source>At a double root the curve flattens into the axis, and each tangent removes only half of the error. Newton takes some 50 steps.</source>
        <extracomment>07-multiple-roots.rootlens</extracomment>
        <translation>En una raíz doble la curva se aplana contra el eje, y cada tangente solo quita la mitad del error. Newton tarda unos 50 pasos.</translation>
    </message>
    <message>
        <source>The right curve, the wrong $b$</source>
        <extracomment>07-multiple-roots.rootlens</extracomment>
        <translation>La curva correcta, el $b$ equivocado</translation>
    </message>
    <message>
        <source>This $f$ is itself $a(x-b)^2$, and Eq. 21 finds $N=2$. But step 1 came so near that $\delta=0.5$ is 70 times the distance left. Eq. 12 needs the opposite, and sends $b$ to 18.5. Drag $b$ to 1, and the squares vanish.</source>
        <extracomment>07-multiple-roots.rootlens</extracomment>
        <translation>Esta $f$ es ella misma $a(x-b)^2$, y la ec. 21 halla $N=2$. Pero el paso 1 llegó tan cerca que $\delta=0.5$ es 70 veces la distancia que falta. La ec. 12 necesita lo contrario, y manda $b$ a 18.5. Arrastre $b$ hasta 1, y los cuadrados desaparecen.</translation>
    </message>
    <message>
        <source>The exact fit</source>
        <extracomment>07-multiple-roots.rootlens</extracomment>
        <translation>El ajuste exacto</translation>
    </message>
    <message>
        <source>Take the $b$ that truly makes $S$ least, and step 1 lands on the root. The method was sound; it was the shortcut that failed.</source>
        <extracomment>07-multiple-roots.rootlens</extracomment>
        <translation>Tome el $b$ que de verdad hace mínima $S$, y el paso 1 cae en la raíz. El método era bueno; lo que falló fue el atajo.</translation>
    </message>
    <message>
        <source>A curve that is only nearly a power</source>
        <extracomment>07-multiple-roots.rootlens</extracomment>
        <translation>Una curva que solo es casi una potencia</translation>
    </message>
    <message>
        <source>Near its double root this is $x^2/2$, and further out it is not. The exact fit still arrives in under 10 steps, where Newton takes over 20 and Eq. 12 does not arrive.</source>
        <extracomment>07-multiple-roots.rootlens</extracomment>
        <translation>Cerca de su raíz doble es $x^2/2$, y más lejos no. El ajuste exacto aún llega en menos de 10 pasos, mientras que Newton tarda más de 20 y la ec. 12 no llega.</translation>
    </message>
    <message>
        <source>$N$ senses the multiplicity</source>
        <extracomment>07-multiple-roots.rootlens</extracomment>
        <translation>$N$ percibe la multiplicidad</translation>
    </message>
    <message>
        <source>The root at $-2$ is fourfold, and the samples ask for $N=4.58$. With the limit of 3 lifted, the run takes fewer than half the steps that it takes with it.</source>
        <extracomment>07-multiple-roots.rootlens</extracomment>
        <translation>La raíz en $-2$ es cuádruple, y las muestras piden $N=4.58$. Sin el límite de 3 hacen falta menos de la mitad de los pasos que con él.</translation>
    </message>
    <message>
        <source>Where the three-point method fails</source>
        <extracomment>08-where-it-fails.rootlens</extracomment>
        <translation>Donde falla el método de tres puntos</translation>
    </message>
    <message>
        <source>It runs to poles</source>
        <extracomment>08-where-it-fails.rootlens</extracomment>
        <translation>Corre hacia los polos</translation>
    </message>
    <message>
        <source>Near a pole the samples fit a negative $N$, and $b$ is then an asymptote, not a zero. The estimates close in on $\pi/2$, which is no root.</source>
        <extracomment>08-where-it-fails.rootlens</extracomment>
        <translation>Cerca de un polo las muestras dan un $N$ negativo, y entonces $b$ es una asíntota, no un cero. Las aproximaciones se acercan a $\pi/2$, que no es raíz.</translation>
    </message>
    <message>
        <source>Negative $N$ goes the wrong way</source>
        <extracomment>08-where-it-fails.rootlens</extracomment>
        <translation>Un $N$ negativo va al revés</translation>
    </message>
    <message>
        <source>The root is at 9, to the right. But $N$ comes out near $-1$, and the step goes left, out of the domain. Newton solves this one.</source>
        <extracomment>08-where-it-fails.rootlens</extracomment>
        <translation>La raíz está en 9, a la derecha. Pero $N$ sale cerca de $-1$, y el paso va a la izquierda, fuera del dominio. Newton sí lo resuelve.</translation>
    </message>
    <message>
        <source>A cycle at a double root</source>
        <extracomment>08-where-it-fails.rootlens</extracomment>
        <translation>Un ciclo en una raíz doble</translation>
    </message>
    <message>
        <source>Step 1 lands within 0.01 of the root. The next $\delta$ is 0.5, so the samples straddle the dip, their slope is nearly 0, and step 2 flies past 18. This repeats for ever.</source>
        <extracomment>08-where-it-fails.rootlens</extracomment>
        <translation>El paso 1 cae a menos de 0.01 de la raíz. El siguiente $\delta$ es 0.5, así que las muestras quedan a ambos lados del valle, su pendiente es casi 0 y el paso 2 vuela más allá de 18. Esto se repite sin fin.</translation>
    </message>
    <message>
        <source>A safeguard</source>
        <extracomment>08-where-it-fails.rootlens</extracomment>
        <translation>Una salvaguarda</translation>
    </message>
    <message>
        <source>RootLens&apos;s own safeguard, which is not in the paper, narrows $\delta$ when the samples bend round a dip. The same start now reaches the root.</source>
        <extracomment>08-where-it-fails.rootlens</extracomment>
        <translation>La salvaguarda propia de RootLens, que no está en el artículo, estrecha $\delta$ cuando las muestras rodean un valle. El mismo inicio llega ahora a la raíz.</translation>
    </message>
    <message>
        <source>Steps against evaluations</source>
        <extracomment>09-steps-and-evaluations.rootlens</extracomment>
        <translation>Pasos frente a evaluaciones</translation>
    </message>
    <message>
        <source>Count the steps</source>
        <extracomment>09-steps-and-evaluations.rootlens</extracomment>
        <translation>Contar los pasos</translation>
    </message>
    <message>
        <source>By steps, the three-point method is level with Newton, and ahead of the secant.</source>
        <extracomment>09-steps-and-evaluations.rootlens</extracomment>
        <translation>En pasos, el método de tres puntos empata con Newton y va por delante de la secante.</translation>
    </message>
    <message>
        <source>Count the work</source>
        <extracomment>09-steps-and-evaluations.rootlens</extracomment>
        <translation>Contar el trabajo</translation>
    </message>
    <message>
        <source>A step costs it three evaluations, against Newton&apos;s two and the secant&apos;s one. Switch the chart below to evaluations: the secant is cheapest, and the three-point method dearest.</source>
        <extracomment>09-steps-and-evaluations.rootlens</extracomment>
        <translation>Un paso le cuesta tres evaluaciones, frente a dos de Newton y una de la secante. Cambie la gráfica de abajo a evaluaciones: la secante es la más barata, y el método de tres puntos el más caro.</translation>
    </message>
    <message>
        <source>Order is not everything</source>
        <extracomment>09-steps-and-evaluations.rootlens</extracomment>
        <translation>El orden no lo es todo</translation>
    </message>
    <message>
        <source>Halley&apos;s method has order 3 and takes the fewest steps. It too pays three evaluations a step, and still costs more than the secant.</source>
        <extracomment>09-steps-and-evaluations.rootlens</extracomment>
        <translation>El método de Halley es de orden 3 y da menos pasos que ninguno. También paga tres evaluaciones por paso, y aun así cuesta más que la secante.</translation>
    </message>
    <message>
        <source>Bracketing against open methods</source>
        <extracomment>10-bracketing.rootlens</extracomment>
        <translation>Métodos cerrados frente a abiertos</translation>
    </message>
    <message>
        <source>Slow and sure</source>
        <extracomment>10-bracketing.rootlens</extracomment>
        <translation>Lento y seguro</translation>
    </message>
    <message>
        <source>Bisection keeps a sign change between its two ends, so it cannot run away, but it takes about 50 steps. Newton, from the same $-2$, diverges.</source>
        <extracomment>10-bracketing.rootlens</extracomment>
        <translation>La bisección mantiene un cambio de signo entre sus dos extremos, así que no puede escaparse, pero tarda unos 50 pasos. Newton, desde el mismo $-2$, diverge.</translation>
    </message>
    <message>
        <source>An end that sticks</source>
        <extracomment>10-bracketing.rootlens</extracomment>
        <translation>Un extremo que se atasca</translation>
    </message>
    <message>
        <source>False position never moves the end at 1.3, and takes more steps here than plain bisection.</source>
        <extracomment>10-bracketing.rootlens</extracomment>
        <translation>La falsa posición nunca mueve el extremo de 1.3, y aquí da más pasos que la simple bisección.</translation>
    </message>
    <message>
        <source>The best of both</source>
        <extracomment>10-bracketing.rootlens</extracomment>
        <translation>Lo mejor de ambos</translation>
    </message>
    <message>
        <source>Brent&apos;s method keeps the bracket but interpolates when that is safe. It needs no more than 10 steps.</source>
        <extracomment>10-bracketing.rootlens</extracomment>
        <translation>El método de Brent conserva el intervalo, pero interpola cuando es seguro. No necesita más de 10 pasos.</translation>
    </message>
    <message>
        <source>A sign change is not a root</source>
        <extracomment>10-bracketing.rootlens</extracomment>
        <translation>Un cambio de signo no es una raíz</translation>
    </message>
    <message>
        <source>Between 1 and 2, $\tan x$ changes sign at a pole. Bisection closes in on it just as surely.</source>
        <extracomment>10-bracketing.rootlens</extracomment>
        <translation>Entre 1 y 2, $\tan x$ cambia de signo en un polo. La bisección se acerca a él con la misma seguridad.</translation>
    </message>
    <message>
        <source>Fixed points</source>
        <extracomment>11-fixed-points.rootlens</extracomment>
        <translation>Puntos fijos</translation>
    </message>
    <message>
        <source>A spiral</source>
        <extracomment>11-fixed-points.rootlens</extracomment>
        <translation>Una espiral</translation>
    </message>
    <message>
        <source>To solve $x=g(x)$, apply $g$ again and again. Here the slope of $g$ at the solution is $-0.67$, so the estimates fall on alternate sides and close in. Press W to see the cobweb.</source>
        <extracomment>11-fixed-points.rootlens</extracomment>
        <translation>Para resolver $x=g(x)$, aplique $g$ una y otra vez. Aquí la pendiente de $g$ en la solución es $-0.67$, así que las aproximaciones caen a lados alternos y se acercan. Pulse W para ver la telaraña.</translation>
    </message>
    <message>
        <source>One equation, arranged well</source>
        <extracomment>11-fixed-points.rootlens</extracomment>
        <translation>Una ecuación, bien despejada</translation>
    </message>
    <message>
        <source>This is $x^2-x-2=0$ as $x=\sqrt{x+2}$. The slope at 2 is a quarter, and each step leaves about a quarter of the error.</source>
        <extracomment>11-fixed-points.rootlens</extracomment>
        <translation>Es $x^2-x-2=0$ escrita como $x=\sqrt{x+2}$. La pendiente en 2 es un cuarto, y cada paso deja cerca de un cuarto del error.</translation>
    </message>
    <message>
        <source>The same, arranged badly</source>
        <extracomment>11-fixed-points.rootlens</extracomment>
        <translation>La misma, mal despejada</translation>
    </message>
    <message>
        <source>As $x=x^2-2$ it has the same solution, 2, but the slope there is 4. The same start now runs away.</source>
        <extracomment>11-fixed-points.rootlens</extracomment>
        <translation>Como $x=x^2-2$ tiene la misma solución, 2, pero allí la pendiente es 4. El mismo inicio ahora se escapa.</translation>
    </message>
    <message>
        <source>Neither in nor out</source>
        <extracomment>11-fixed-points.rootlens</extracomment>
        <translation>Ni dentro ni fuera</translation>
    </message>
    <message>
        <source>This one settles into a cycle of period 2 around its fixed point.</source>
        <extracomment>11-fixed-points.rootlens</extracomment>
        <translation>Esta se queda en un ciclo de periodo 2 en torno a su punto fijo.</translation>
    </message>
    <message>
        <source>The floor of floating point</source>
        <extracomment>12-floating-point.rootlens</extracomment>
        <translation>El suelo de la coma flotante</translation>
    </message>
    <message>
        <source>The curve is a staircase</source>
        <extracomment>12-floating-point.rootlens</extracomment>
        <translation>La curva es una escalera</translation>
    </message>
    <message>
        <source>Near $\sqrt{2}$, neighbouring numbers are $2.2\times10^{-16}$ apart, and $f$ is 0 at none of them. Each tread in the plot is one number.</source>
        <extracomment>12-floating-point.rootlens</extracomment>
        <translation>Cerca de $\sqrt{2}$, dos números vecinos distan $2.2\times10^{-16}$, y $f$ no vale 0 en ninguno. Cada peldaño de la gráfica es un número.</translation>
    </message>
    <message>
        <source>Noise hides a flat root</source>
        <extracomment>12-floating-point.rootlens</extracomment>
        <translation>El ruido oculta una raíz plana</translation>
    </message>
    <message>
        <source>This is $(x-1)^3$ multiplied out. Near 1 its true value is smaller than the rounding in the sum, so only about five digits of the root can be known.</source>
        <extracomment>12-floating-point.rootlens</extracomment>
        <translation>Es $(x-1)^3$ desarrollado. Cerca de 1 su valor verdadero es menor que el redondeo de la suma, así que solo pueden conocerse unas cinco cifras de la raíz.</translation>
    </message>
    <message>
        <source>The form matters</source>
        <extracomment>12-floating-point.rootlens</extracomment>
        <translation>La forma importa</translation>
    </message>
    <message>
        <source>Left as a product, the same function has no such noise, and the same method gets 14 digits or more.</source>
        <extracomment>12-floating-point.rootlens</extracomment>
        <translation>Como producto, la misma función no tiene ese ruido, y el mismo método obtiene 14 cifras o más.</translation>
    </message>
    <message>
        <source>Round-off, by hand</source>
        <extracomment>12b-round-off.rootlens</extracomment>
        <translation>El redondeo, a mano</translation>
    </message>
    <message>
        <source>Three digits, chopped</source>
        <extracomment>12b-round-off.rootlens</extracomment>
        <translation>Tres cifras, truncadas</translation>
    </message>
    <message>
        <source>Each product is cut to three digits before it is used. The true value is $-14.26$, and this gives $-13.5$: two large terms cancel, and leave their errors behind. The example is from Burden and Faires.</source>
        <extracomment>12b-round-off.rootlens</extracomment>
        <translation>Cada producto se trunca a tres cifras antes de usarlo. El valor verdadero es $-14.26$, y aquí sale $-13.5$: dos términos grandes se cancelan y dejan sus errores. El ejemplo es de Burden y Faires.</translation>
    </message>
    <message>
        <source>The same, nested</source>
        <extracomment>12b-round-off.rootlens</extracomment>
        <translation>Lo mismo, anidado</translation>
    </message>
    <message>
        <source>Nested, the same polynomial takes two multiplications, and no term grows large. It gives $-14.2$.</source>
        <extracomment>12b-round-off.rootlens</extracomment>
        <translation>Anidado, el mismo polinomio lleva dos multiplicaciones, y ningún término se hace grande. Da $-14.2$.</translation>
    </message>
    <message>
        <source>The arithmetic is the limit</source>
        <extracomment>12b-round-off.rootlens</extracomment>
        <translation>La aritmética es el límite</translation>
    </message>
    <message>
        <source>In four digits Newton gets to 1.414 and can do no more, for there is no number between that and 1.415. In eight digits the same method goes on.</source>
        <extracomment>12b-round-off.rootlens</extracomment>
        <translation>Con cuatro cifras Newton llega a 1.414 y no puede hacer más, pues no hay ningún número entre ese y 1.415. Con ocho cifras el mismo método continúa.</translation>
    </message>
    <message>
        <source>A double root loses half the digits</source>
        <extracomment>12b-round-off.rootlens</extracomment>
        <translation>Una raíz doble pierde la mitad de las cifras</translation>
    </message>
    <message>
        <source>Near 1 the staircase is flat at 0, so the run stops at 1.00169. Six digits of arithmetic give only three of the root.</source>
        <extracomment>12b-round-off.rootlens</extracomment>
        <translation>Cerca de 1 la escalera es plana y vale 0, así que la iteración se detiene en 1.00169. Seis cifras de aritmética solo dan tres de la raíz.</translation>
    </message>
    <message>
        <source>Order of convergence</source>
        <extracomment>12c-order.rootlens</extracomment>
        <translation>Orden de convergencia</translation>
    </message>
    <message>
        <source>The digits double</source>
        <extracomment>12c-order.rootlens
----------
15-a-lecture.rootlens</extracomment>
        <translation>Las cifras se duplican</translation>
    </message>
    <message>
        <source>Doubles run out after three good steps. With 1,000 digits, the count of right digits goes 18, 36, 73, 145, 290, 581. That doubling is order 2.</source>
        <extracomment>12c-order.rootlens</extracomment>
        <translation>La doble precisión se agota tras tres buenos pasos. Con 1000 cifras, el número de cifras correctas va 18, 36, 73, 145, 290, 581. Esa duplicación es el orden 2.</translation>
    </message>
    <message>
        <source>The slope is the order</source>
        <extracomment>12c-order.rootlens
----------
15-a-lecture.rootlens</extracomment>
        <translation>La pendiente es el orden</translation>
    </message>
    <message>
        <source>Each error is plotted against the one before. The slopes are 2 for the three-point method, 1.618 for the secant, and 3 for Halley.</source>
        <extracomment>12c-order.rootlens</extracomment>
        <translation>Cada error se representa frente al anterior. Las pendientes son 2 para el método de tres puntos, 1.618 para la secante y 3 para Halley.</translation>
    </message>
    <message>
        <source>What a digit costs</source>
        <extracomment>12c-order.rootlens</extracomment>
        <translation>Lo que cuesta una cifra</translation>
    </message>
    <message>
        <source>Counted in evaluations, the ranking turns round. The secant needs the fewest, then Newton, and the three-point method the most.</source>
        <extracomment>12c-order.rootlens</extracomment>
        <translation>Contando evaluaciones, la clasificación se invierte. La secante es la que menos necesita, luego Newton, y el método de tres puntos el que más.</translation>
    </message>
    <message>
        <source>A multiple root</source>
        <extracomment>12c-order.rootlens</extracomment>
        <translation>Una raíz múltiple</translation>
    </message>
    <message>
        <source>At the fourfold root, the digits of the three-point method double only every second step. Newton gains one digit in eight steps.</source>
        <extracomment>12c-order.rootlens</extracomment>
        <translation>En la raíz cuádruple, las cifras del método de tres puntos solo se duplican cada dos pasos. Newton gana una cifra cada ocho pasos.</translation>
    </message>
    <message>
        <source>Every root, proved</source>
        <extracomment>12d-every-root.rootlens</extracomment>
        <translation>Todas las raíces, demostradas</translation>
    </message>
    <message>
        <source>Discard, split, or prove</source>
        <extracomment>12d-every-root.rootlens</extracomment>
        <translation>Descartar, dividir o demostrar</translation>
    </message>
    <message>
        <source>A box that misses the axis holds no root. If $f$ changes sign across an interval and $f&apos;$ keeps its sign, it holds exactly one. Any other is halved. Step on until all three roots are proved.</source>
        <extracomment>12d-every-root.rootlens</extracomment>
        <translation>Una caja que no toca el eje no contiene raíces. Si $f$ cambia de signo en un intervalo y $f&apos;$ conserva el suyo, contiene exactamente una. Cualquier otro se parte por la mitad. Avance hasta demostrar las tres raíces.</translation>
    </message>
    <message>
        <source>A pair that a plot hides</source>
        <extracomment>12d-every-root.rootlens</extracomment>
        <translation>Un par que la gráfica oculta</translation>
    </message>
    <message>
        <source>Near 4.25 and 5.18 the curve seems only to touch. The search keeps splitting there, and proves two roots at each: nine in all. The example is from Chapra and Canale.</source>
        <extracomment>12d-every-root.rootlens</extracomment>
        <translation>Cerca de 4.25 y de 5.18 la curva parece solo tocar el eje. La búsqueda sigue dividiendo allí, y demuestra dos raíces en cada sitio: nueve en total. El ejemplo es de Chapra y Canale.</translation>
    </message>
    <message>
        <source>What stays open</source>
        <extracomment>12d-every-root.rootlens</extracomment>
        <translation>Lo que queda abierto</translation>
    </message>
    <message>
        <source>At 1 the sign does not change and the slope is 0, so neither test can ever succeed. That place is left open. The root at 3 is proved.</source>
        <extracomment>12d-every-root.rootlens</extracomment>
        <translation>En 1 el signo no cambia y la pendiente es 0, así que ninguna de las dos pruebas puede tener éxito. Ese lugar queda abierto. La raíz en 3 queda demostrada.</translation>
    </message>
    <message>
        <source>A root that rounding made</source>
        <extracomment>12d-every-root.rootlens</extracomment>
        <translation>Una raíz que creó el redondeo</translation>
    </message>
    <message>
        <source>In doubles the second bracket is 0, and Newton finds a root at 1. With the digits as typed, $f$ is at least $10^{-17}$ everywhere.</source>
        <extracomment>12d-every-root.rootlens</extracomment>
        <translation>En doble precisión el segundo paréntesis vale 0, y Newton halla una raíz en 1. Con las cifras tal como se escribieron, $f$ vale al menos $10^{-17}$ en todas partes.</translation>
    </message>
    <message>
        <source>Kepler&apos;s equation</source>
        <extracomment>13-kepler.rootlens</extracomment>
        <translation>La ecuación de Kepler</translation>
    </message>
    <message>
        <source>Where is the planet?</source>
        <extracomment>13-kepler.rootlens</extracomment>
        <translation>¿Dónde está el planeta?</translation>
    </message>
    <message>
        <source>An orbit&apos;s eccentricity $a$ and the mean anomaly $m$, which grows evenly with time, fix the angle $x$. Mars has $a=0.093$: the curve is almost straight, and Newton needs at most 5 steps. Try the sliders.</source>
        <extracomment>13-kepler.rootlens</extracomment>
        <translation>La excentricidad $a$ de una órbita y la anomalía media $m$, que crece de modo uniforme con el tiempo, fijan el ángulo $x$. Marte tiene $a=0.093$: la curva es casi recta, y Newton necesita 5 pasos como mucho. Pruebe los deslizadores.</translation>
    </message>
    <message>
        <source>A comet</source>
        <extracomment>13-kepler.rootlens</extracomment>
        <translation>Un cometa</translation>
    </message>
    <message>
        <source>At $a=0.99$ the curve is nearly flat at the usual start, $x_0=m$. Newton&apos;s first step lands beyond 7, though the root is at 0.962. Variable $N$ walks up to it from below.</source>
        <extracomment>13-kepler.rootlens</extracomment>
        <translation>Con $a=0.99$ la curva es casi plana en el inicio habitual, $x_0=m$. El primer paso de Newton cae más allá de 7, aunque la raíz está en 0.962. $N$ variable sube hasta ella desde abajo.</translation>
    </message>
    <message>
        <source>A safer start</source>
        <extracomment>13-kepler.rootlens</extracomment>
        <translation>Un inicio más seguro</translation>
    </message>
    <message>
        <source>From $x_0=\pi$, Newton comes down to the same root in fewer than 10 steps.</source>
        <extracomment>13-kepler.rootlens</extracomment>
        <translation>Desde $x_0=\pi$, Newton baja a la misma raíz en menos de 10 pasos.</translation>
    </message>
    <message>
        <source>Problems from engineering</source>
        <extracomment>14-engineering.rootlens</extracomment>
        <translation>Problemas de ingeniería</translation>
    </message>
    <message>
        <source>When does the rocket reach its speed?</source>
        <extracomment>14-engineering.rootlens</extracomment>
        <translation>¿Cuándo alcanza el cohete su velocidad?</translation>
    </message>
    <message>
        <source>A rocket of mass $m_0$ burns $q$ kilograms a second and throws them out at speed $u$. Every name but $t$ has a value, so $t$ is the unknown: it reaches 1000 m/s after 24.2 s. No algebra frees $t$, for it is both inside the logarithm and outside it.</source>
        <extracomment>14-engineering.rootlens</extracomment>
        <translation>Un cohete de masa $m_0$ quema $q$ kilogramos por segundo y los expulsa a velocidad $u$. Todo nombre tiene valor salvo $t$, que es la incógnita: alcanza 1000 m/s a los 24.2 s. No hay álgebra que despeje $t$, pues está dentro y fuera del logaritmo.</translation>
    </message>
    <message>
        <source>Friction in a pipe</source>
        <extracomment>14-engineering.rootlens</extracomment>
        <translation>Fricción en una tubería</translation>
    </message>
    <message>
        <source>Colebrook&apos;s equation gives the friction factor $f=0.0208$ from the roughness, the bore and the Reynolds number. From the left, Newton climbs to it safely. Start at 0.08 instead, and the tangent lands on a negative $f$.</source>
        <extracomment>14-engineering.rootlens</extracomment>
        <translation>La ecuación de Colebrook da el factor de fricción $f=0.0208$ a partir de la rugosidad, el diámetro y el número de Reynolds. Desde la izquierda, Newton sube hasta él sin riesgo. Si se empieza en 0.08, la tangente cae en un $f$ negativo.</translation>
    </message>
    <message>
        <source>Critical depth in a canal</source>
        <extracomment>14-engineering.rootlens</extracomment>
        <translation>Profundidad crítica en un canal</translation>
    </message>
    <message>
        <source>The width $B$ and the area $A$ both depend on the depth $y$, which comes to 1.48 m. The curve is so lopsided that false position keeps its left end and crawls. Illinois halves that end&apos;s height, and needs under a tenth of the steps.</source>
        <extracomment>14-engineering.rootlens</extracomment>
        <translation>El ancho $B$ y el área $A$ dependen de la profundidad $y$, que resulta de 1.48 m. La curva es tan asimétrica que la falsa posición conserva su extremo izquierdo y se arrastra. Illinois reduce a la mitad la altura de ese extremo, y necesita menos de la décima parte de los pasos.</translation>
    </message>
    <message>
        <source>What rate does a loan charge?</source>
        <extracomment>14-engineering.rootlens</extracomment>
        <translation>¿Qué interés cobra un préstamo?</translation>
    </message>
    <message>
        <source>The payments, each discounted to today, must add up to the loan. Here 48 payments of 290 repay 12000 at $i=0.00623$ a month, or 7.5% a year.</source>
        <extracomment>14-engineering.rootlens</extracomment>
        <translation>Los pagos, descontados a hoy, deben sumar el préstamo. Aquí, 48 pagos de 290 devuelven 12000 con $i=0.00623$ mensual, o un 7.5% anual.</translation>
    </message>
    <message>
        <source>A gas that jumps</source>
        <extracomment>14-engineering.rootlens</extracomment>
        <translation>Un gas que salta</translation>
    </message>
    <message>
        <source>This is van der Waals&apos;s equation, in units of the critical point. Squeeze the vapour, and its volume shrinks until $P=0.724$. There that root meets another and both vanish, leaving only the liquid&apos;s. Raise $T$ above 1 and the jump is gone.</source>
        <extracomment>14-engineering.rootlens</extracomment>
        <translation>Es la ecuación de van der Waals, en unidades del punto crítico. Al comprimir el vapor, su volumen disminuye hasta $P=0.724$. Allí esa raíz se junta con otra y ambas desaparecen, y solo queda la del líquido. Suba $T$ por encima de 1 y el salto desaparece.</translation>
    </message>
    <message>
        <source>A method from a paper</source>
        <extracomment>14-engineering.rootlens</extracomment>
        <translation>Un método de un artículo</translation>
    </message>
    <message>
        <source>Ostrowski&apos;s method follows a Newton step with a correction, and reaches order 4 with three evaluations a step, as many as the three-point method makes. It is typed here as a formula. Change it, or compare it with any other.</source>
        <extracomment>14-engineering.rootlens</extracomment>
        <translation>El método de Ostrowski añade una corrección al paso de Newton, y alcanza orden 4 con tres evaluaciones por paso, las mismas que el método de tres puntos. Aquí está escrito como fórmula. Cámbielo, o compárelo con cualquier otro.</translation>
    </message>
    <message>
        <source>A lecture of fifty minutes</source>
        <extracomment>15-a-lecture.rootlens</extracomment>
        <translation>Una clase de cincuenta minutos</translation>
    </message>
    <message>
        <source>Finding roots, from halving to least squares</source>
        <extracomment>15-a-lecture.rootlens</extracomment>
        <translation>Hallar raíces: de la bisección a los mínimos cuadrados</translation>
    </message>
    <message>
        <source>The problem</source>
        <extracomment>check_dialog.cpp
----------
15-a-lecture.rootlens</extracomment>
        <translation>El problema</translation>
    </message>
    <message>
        <source>We want the $r$ at which $f(r)=0$, and as a rule no formula gives it. So we make estimates $x_0, x_1, x_2, \ldots$ that close in on it. Today&apos;s example is
$$f(x)=x^3+4x^2-10$$
Ask three things of every method:
1. **Does it get there?** From which starts?
2. **How fast?** How does the error $e_k=|x_k-r|$ fall?
3. **At what cost?** Count the evaluations of $f$.</source>
        <extracomment>15-a-lecture.rootlens</extracomment>
        <translation>Buscamos el $r$ en que $f(r)=0$, y por lo general ninguna fórmula lo da. Así que construimos aproximaciones $x_0, x_1, x_2, \ldots$ que se le acercan. El ejemplo de hoy es
$$f(x)=x^3+4x^2-10$$
A cada método le haremos tres preguntas:
1. **¿Llega?** ¿Desde qué inicios?
2. **¿Con qué rapidez?** ¿Cómo baja el error $e_k=|x_k-r|$?
3. **¿A qué precio?** Contamos las evaluaciones de $f$.</translation>
    </message>
    <message>
        <source>Halve the bracket</source>
        <extracomment>15-a-lecture.rootlens</extracomment>
        <translation>Partir el intervalo por la mitad</translation>
    </message>
    <message>
        <source>Five minutes. $f$ changes sign on $[1,2]$, so a root lies inside. Each step keeps the half that still has the change of sign.</source>
        <extracomment>15-a-lecture.rootlens</extracomment>
        <translation>Cinco minutos. $f$ cambia de signo en $[1,2]$, así que dentro hay una raíz. Cada paso conserva la mitad que sigue teniendo el cambio de signo.</translation>
    </message>
    <message>
        <source>Sure, and slow</source>
        <extracomment>15-a-lecture.rootlens</extracomment>
        <translation>Seguro, y lento</translation>
    </message>
    <message>
        <source>After $k$ steps the error is at most $(b-a)/2^k$. Ten steps buy three digits, whatever $f$ is.</source>
        <extracomment>15-a-lecture.rootlens</extracomment>
        <translation>Tras $k$ pasos el error es como mucho $(b-a)/2^k$. Diez pasos dan tres cifras, sea cual sea $f$.</translation>
    </message>
    <message>
        <source>Use the slope</source>
        <extracomment>15-a-lecture.rootlens</extracomment>
        <translation>Usar la pendiente</translation>
    </message>
    <message>
        <source>Bisection looks only at signs. Near $x_k$, Taylor&apos;s theorem says more:
\[ f(x)=\sum_{n=0}^{\infty}\frac{f^{(n)}(x_k)}{n!}(x-x_k)^n \]
Keep two terms, and call the zero of that line \(x_{k+1}\):
$$\begin{aligned} 0 &amp;= f(x_k)+f&apos;(x_k)(x_{k+1}-x_k) \\ x_{k+1} &amp;= x_k-\frac{f(x_k)}{f&apos;(x_k)} \end{aligned}$$
What we dropped is $\mathcal{O}(e_k^2)$, so the correct digits should **double** at each step.</source>
        <extracomment>15-a-lecture.rootlens</extracomment>
        <translation>La bisección solo mira signos. Cerca de $x_k$, el teorema de Taylor dice más:
\[ f(x)=\sum_{n=0}^{\infty}\frac{f^{(n)}(x_k)}{n!}(x-x_k)^n \]
Nos quedamos con dos términos, y llamamos \(x_{k+1}\) al cero de esa recta:
$$\begin{aligned} 0 &amp;= f(x_k)+f&apos;(x_k)(x_{k+1}-x_k) \\ x_{k+1} &amp;= x_k-\frac{f(x_k)}{f&apos;(x_k)} \end{aligned}$$
Lo descartado es $\mathcal{O}(e_k^2)$, así que las cifras correctas deberían **duplicarse** en cada paso.</translation>
    </message>
    <message>
        <source>Newton&apos;s method</source>
        <extracomment>15-a-lecture.rootlens</extracomment>
        <translation>El método de Newton</translation>
    </message>
    <message>
        <source>Five minutes. Reveal the first two steps a piece at a time: the point, the tangent, its zero.</source>
        <extracomment>15-a-lecture.rootlens</extracomment>
        <translation>Cinco minutos. Muestre los dos primeros pasos por partes: el punto, la tangente, su cero.</translation>
    </message>
    <message>
        <source>Your turn</source>
        <extracomment>worked_lines.cpp
----------
15-a-lecture.rootlens</extracomment>
        <translation>Su turno</translation>
    </message>
    <message>
        <source>Give the class three minutes to work $x_1$ out. Type an answer in: a slip such as degrees for radians is named.</source>
        <extracomment>15-a-lecture.rootlens</extracomment>
        <translation>Dé a la clase tres minutos para calcular $x_1$. Escriba una respuesta: un error típico, como usar grados en vez de radianes, se señala por su nombre.</translation>
    </message>
    <message>
        <source>Read down the errors: each is about half the square of the one before.</source>
        <extracomment>15-a-lecture.rootlens</extracomment>
        <translation>Lea los errores: cada uno es cerca de la mitad del cuadrado del anterior.</translation>
    </message>
    <message>
        <source>When the tangent misleads</source>
        <extracomment>15-a-lecture.rootlens</extracomment>
        <translation>Cuando la tangente engaña</translation>
    </message>
    <message>
        <source>The curve flattens, so each tangent lands further out than the last. Nothing in the method holds it back.</source>
        <extracomment>15-a-lecture.rootlens</extracomment>
        <translation>La curva se aplana, y cada tangente cae más lejos que la anterior. Nada en el método la frena.</translation>
    </message>
    <message>
        <source>Which start finds which root?</source>
        <extracomment>15-a-lecture.rootlens</extracomment>
        <translation>¿Qué inicio halla qué raíz?</translation>
    </message>
    <message>
        <source>Near a turning point the tangent is almost flat, and the start that is nearest to one root may end at another.</source>
        <extracomment>15-a-lecture.rootlens</extracomment>
        <translation>Cerca de un extremo la tangente es casi horizontal, y el inicio más cercano a una raíz puede acabar en otra.</translation>
    </message>
    <message>
        <source>Sample $f$ at $x_k-\delta$, $x_k$ and $x_k+\delta$, and fit a curve that can bend:
$$\hat y=a(x-b)^N$$
Its zero is $b$, and that will be $x_{k+1}$. Choose $a$ and $b$ by **least squares**:
$$S=\sum_{i=1}^{3}\left(y_i-\hat y_i\right)^2$$
- No derivative is needed, only three values of $f$.
- With $N=1$ the curve is a line, and the step is nearly Newton&apos;s.
- The samples can choose $N$ themselves.</source>
        <extracomment>15-a-lecture.rootlens</extracomment>
        <translation>Evaluamos $f$ en $x_k-\delta$, $x_k$ y $x_k+\delta$, y ajustamos una curva que puede doblarse:
$$\hat y=a(x-b)^N$$
Su cero es $b$, que será $x_{k+1}$. Elegimos $a$ y $b$ por **mínimos cuadrados**:
$$S=\sum_{i=1}^{3}\left(y_i-\hat y_i\right)^2$$
- No hace falta derivada, solo tres valores de $f$.
- Con $N=1$ la curva es una recta, y el paso es casi el de Newton.
- Las propias muestras pueden elegir $N$.</translation>
    </message>
    <message>
        <source>The three-point method</source>
        <extracomment>15-a-lecture.rootlens</extracomment>
        <translation>El método de tres puntos</translation>
    </message>
    <message>
        <source>Seven minutes. Three samples give a slope and a curvature, those give $N$, and $N$ gives $b$.</source>
        <extracomment>15-a-lecture.rootlens</extracomment>
        <translation>Siete minutos. Tres muestras dan una pendiente y una curvatura, estas dan $N$, y $N$ da $b$.</translation>
    </message>
    <message>
        <source>What is least?</source>
        <extracomment>15-a-lecture.rootlens</extracomment>
        <translation>¿Qué es lo mínimo?</translation>
    </message>
    <message>
        <source>Drag $b$ and watch the squares grow. The paper&apos;s formula lands near the bottom of the bowl without a search.</source>
        <extracomment>15-a-lecture.rootlens</extracomment>
        <translation>Arrastre $b$ y vea crecer los cuadrados. La fórmula del artículo cae cerca del fondo del cuenco sin buscar.</translation>
    </message>
    <message>
        <source>Where Newton failed</source>
        <extracomment>15-a-lecture.rootlens</extracomment>
        <translation>Donde Newton falló</translation>
    </message>
    <message>
        <source>From the same start, the bent curve follows the flattening and lands closer, while the tangent overshoots.</source>
        <extracomment>15-a-lecture.rootlens</extracomment>
        <translation>Desde el mismo inicio, la curva sigue el aplanamiento y cae más cerca, mientras que la tangente se pasa.</translation>
    </message>
    <message>
        <source>A race</source>
        <extracomment>15-a-lecture.rootlens</extracomment>
        <translation>Una carrera</translation>
    </message>
    <message>
        <source>Five minutes. Ask for bets first. The endings appear as each method gets there.</source>
        <extracomment>15-a-lecture.rootlens</extracomment>
        <translation>Cinco minutos. Pida apuestas primero. Los finales aparecen según va llegando cada método.</translation>
    </message>
    <message>
        <source>Measuring speed</source>
        <extracomment>15-a-lecture.rootlens</extracomment>
        <translation>Medir la rapidez</translation>
    </message>
    <message>
        <source>A method has **order** $p$ if
$$\lim_{k\to\infty}\frac{e_{k+1}}{e_k^{\,p}}=C,\qquad 0&lt;C&lt;\infty$$
Take logarithms, and the order is a slope that we can see:
$$\log e_{k+1}\approx p\log e_k+\log C$$
A step that costs $m$ evaluations gains only $p^{1/m}$ for each.</source>
        <extracomment>15-a-lecture.rootlens</extracomment>
        <translation>Un método es de **orden** $p$ si
$$\lim_{k\to\infty}\frac{e_{k+1}}{e_k^{\,p}}=C,\qquad 0&lt;C&lt;\infty$$
Al tomar logaritmos, el orden es una pendiente que podemos ver:
$$\log e_{k+1}\approx p\log e_k+\log C$$
Un paso que cuesta $m$ evaluaciones solo gana $p^{1/m}$ por cada una.</translation>
    </message>
    <message>
        <source>Newton and the three-point method run beside the guide for 2, and the secant beside that for 1.62.</source>
        <extracomment>15-a-lecture.rootlens</extracomment>
        <translation>Newton y el método de tres puntos van junto a la guía de 2, y la secante junto a la de 1.62.</translation>
    </message>
    <message>
        <source>Count the cost</source>
        <extracomment>15-a-lecture.rootlens</extracomment>
        <translation>Contar el costo</translation>
    </message>
    <message>
        <source>Against evaluations the order of merit turns round: the secant, with one a step, is the cheapest.</source>
        <extracomment>15-a-lecture.rootlens</extracomment>
        <translation>Frente a las evaluaciones la clasificación se invierte: la secante, con una por paso, es la más barata.</translation>
    </message>
    <message>
        <source>Try it on an orbit</source>
        <extracomment>15-a-lecture.rootlens</extracomment>
        <translation>Probar con una órbita</translation>
    </message>
    <message>
        <source>Five minutes. Slide $e$ toward 1. The curve flattens at the start, and the tangent overshoots more and more.</source>
        <extracomment>15-a-lecture.rootlens</extracomment>
        <translation>Cinco minutos. Deslice $e$ hacia 1. La curva se aplana en el inicio, y la tangente se pasa cada vez más.</translation>
    </message>
    <message>
        <source>To take away</source>
        <extracomment>15-a-lecture.rootlens</extracomment>
        <translation>Para recordar</translation>
    </message>
    <message>
        <source>- **Bisection** needs a change of sign and never loses it, but gains one bit a step.
- **Newton** doubles its digits near a root, and may be thrown far from one.
- **The secant** is the cheapest when $f$ is costly and the start is good.
- **The three-point method** pays for a third value, and gets a curve that bends with $f$.

For next time: a loan of $500 is repaid by 12 monthly payments of $45. Find the rate $i$ from
$$500=\sum_{k=1}^{12}\frac{45}{(1+i)^k}$$</source>
        <extracomment>15-a-lecture.rootlens</extracomment>
        <translation>- **La bisección** necesita un cambio de signo y nunca lo pierde, pero gana un bit por paso.
- **Newton** duplica sus cifras cerca de una raíz, y lejos de ella puede salir despedido.
- **La secante** es la más barata cuando $f$ es costosa y el inicio es bueno.
- **El método de tres puntos** paga un tercer valor, y obtiene una curva que se dobla con $f$.

Para la próxima clase: un préstamo de $500 se devuelve en 12 pagos mensuales de $45. Halle el interés $i$ a partir de
$$500=\sum_{k=1}^{12}\frac{45}{(1+i)^k}$$</translation>
    </message>
    <message>
        <source>Start from %1</source>
        <extracomment>advice.cpp</extracomment>
        <translation>Empezar en %1</translation>
    </message>
    <message>
        <source>Use %1 digits</source>
        <extracomment>advice.cpp</extracomment>
        <translation>Usar %1 cifras</translation>
    </message>
    <message>
        <source>Allow %1 steps</source>
        <extracomment>advice.cpp</extracomment>
        <translation>Permitir %1 pasos</translation>
    </message>
    <message>
        <source>Try %1</source>
        <extracomment>advice.cpp</extracomment>
        <translation>Probar con %1</translation>
    </message>
    <message>
        <source>Switch to %1</source>
        <extracomment>advice.cpp</extracomment>
        <translation>Cambiar a %1</translation>
    </message>
    <message>
        <source>Apply $g$ twice</source>
        <extracomment>aitken.cpp</extracomment>
        <translation>Aplicar $g$ dos veces</translation>
    </message>
    <message>
        <source>These are two steps of plain iteration.</source>
        <extracomment>aitken.cpp</extracomment>
        <translation>Son dos pasos de iteración simple.</translation>
    </message>
    <message>
        <source>Draw the chord</source>
        <extracomment>chord.h
----------
aitken.cpp</extracomment>
        <translation>Trazar la cuerda</translation>
    </message>
    <message>
        <source>If $g$ were this chord, the iteration would end where it meets $y=x$.</source>
        <extracomment>aitken.cpp</extracomment>
        <translation>Si $g$ fuera esta cuerda, la iteración acabaría donde corta a $y=x$.</translation>
    </message>
    <message>
        <source>chord</source>
        <extracomment>chord.h
----------
aitken.cpp
----------
brent.cpp
----------
illinois.cpp</extracomment>
        <translation>cuerda</translation>
    </message>
    <message>
        <source>That is $g(g(x))$: the extrapolation is still to be made.</source>
        <extracomment>aitken.cpp</extracomment>
        <translation>Eso es $g(g(x))$: falta hacer la extrapolación.</translation>
    </message>
    <message>
        <source>Aitken</source>
        <extracomment>aitken.cpp</extracomment>
        <translation>Aitken</translation>
    </message>
    <message>
        <source>from $%1$, $g$ leads to a point where it has no finite value</source>
        <extracomment>aitken.cpp</extracomment>
        <translation>desde $%1$, $g$ lleva a un punto donde no tiene valor finito</translation>
    </message>
    <message>
        <source>from $%1$, two moves of $g$ are equal, so their chord never meets $y=x$</source>
        <extracomment>aitken.cpp</extracomment>
        <translation>desde $%1$, dos avances de $g$ son iguales, y su cuerda nunca corta a $y=x$</translation>
    </message>
    <message>
        <source>At most %1 answers can be checked at once, which is the limit.</source>
        <extracomment>answers.cpp</extracomment>
        <translation>Se pueden comprobar como mucho %1 respuestas a la vez; ese es el límite.</translation>
    </message>
    <message>
        <source>Answer %1, “%2”, is not a number.</source>
        <extracomment>answers.cpp</extracomment>
        <translation>La respuesta %1, “%2”, no es un número.</translation>
    </message>
    <message>
        <source>There are no answers. Give them in order, as in 3.5; 2.607; 2.454.</source>
        <extracomment>answers.cpp</extracomment>
        <translation>No hay respuestas. Escríbalas en orden, como en 3.5; 2.607; 2.454.</translation>
    </message>
    <message>
        <source>The window needs a display, and none could be opened. These commands work without one: solve, export, sweep, follow, roots, paper, lesson, examples, worksheet and check. See rootlens --help.</source>
        <extracomment>application.cpp</extracomment>
        <translation>La ventana necesita una pantalla, y no se pudo abrir ninguna. Estas órdenes funcionan sin ella: solve, export, sweep, follow, roots, paper, lesson, examples, worksheet y check. Vea rootlens --help.</translation>
    </message>
    <message>
        <source>--%1 cannot be “%2”. Choose from: %3.</source>
        <extracomment>application.cpp
----------
arguments.cpp</extracomment>
        <translation>--%1 no puede ser “%2”. Elija entre: %3.</translation>
    </message>
    <message>
        <source>“%1” is not UTF-8. RootLens takes names and text only in UTF-8.</source>
        <extracomment>arguments.cpp</extracomment>
        <translation>“%1” no está en UTF-8. RootLens solo admite nombres y texto en UTF-8.</translation>
    </message>
    <message>
        <source>--%1 needs a value.</source>
        <extracomment>arguments.cpp</extracomment>
        <translation>--%1 necesita un valor.</translation>
    </message>
    <message>
        <source>“%1” is not expected: rootlens %2 takes only options.</source>
        <extracomment>arguments.cpp</extracomment>
        <translation>No se esperaba “%1”: rootlens %2 solo admite opciones.</translation>
    </message>
    <message>
        <source>“%1” is not expected after “%2”. Put a formula with spaces in quotes. The commands are solve, export, sweep, follow, roots, paper, lesson, examples, worksheet and check.</source>
        <extracomment>arguments.cpp</extracomment>
        <translation>No se esperaba “%1” tras “%2”. Ponga entre comillas una fórmula con espacios. Las órdenes son solve, export, sweep, follow, roots, paper, lesson, examples, worksheet y check.</translation>
    </message>
    <message>
        <source>There is no option --%1 here. Did you mean --%2?</source>
        <extracomment>arguments.cpp</extracomment>
        <translation>Aquí no existe la opción --%1. ¿Quiso decir --%2?</translation>
    </message>
    <message>
        <source>There is no option --%1 here. See rootlens --help.</source>
        <extracomment>arguments.cpp</extracomment>
        <translation>Aquí no existe la opción --%1. Vea rootlens --help.</translation>
    </message>
    <message>
        <source>rootlens %1 needs --%2.</source>
        <extracomment>arguments.cpp</extracomment>
        <translation>rootlens %1 necesita --%2.</translation>
    </message>
    <message>
        <source>--%1 is a whole number from %2 to %3, which is the limit.</source>
        <extracomment>arguments.cpp</extracomment>
        <translation>--%1 es un entero de %2 a %3, que es el límite.</translation>
    </message>
    <message>
        <source>--set takes a name and its value, as in --set a=2, not “%1”.</source>
        <extracomment>arguments.cpp</extracomment>
        <translation>--set lleva un nombre y su valor, como en --set a=2, no “%1”.</translation>
    </message>
    <message>
        <source>--compare takes at most %1 methods, which is the limit.</source>
        <extracomment>arguments.cpp</extracomment>
        <translation>--compare admite como mucho %1 métodos; ese es el límite.</translation>
    </message>
    <message>
        <source>--parameter, --from and --to go with --figure follow or roots here.</source>
        <extracomment>arguments.cpp</extracomment>
        <translation>Aquí, --parameter, --from y --to van con --figure follow o roots.</translation>
    </message>
    <message>
        <source>--from must be below --to, and both within 1e300, which is the limit.</source>
        <extracomment>arguments.cpp</extracomment>
        <translation>--from debe ser menor que --to, y ninguno puede pasar de 1e300, que es el límite.</translation>
    </message>
    <message>
        <source>This formula has no parameter to follow a root against.</source>
        <extracomment>arguments.cpp
----------
text_commands.cpp</extracomment>
        <translation>Esta fórmula no tiene ningún parámetro frente al que seguir una raíz.</translation>
    </message>
    <message>
        <source>--parameter must name one of these: %1.</source>
        <extracomment>arguments.cpp</extracomment>
        <translation>--parameter debe nombrar uno de estos: %1.</translation>
    </message>
    <message>
        <source>--from must be below --to.</source>
        <extracomment>arguments.cpp
----------
figure_commands.cpp</extracomment>
        <translation>--from debe ser menor que --to.</translation>
    </message>
    <message>
        <source>rootlens %1 needs a formula, as in: rootlens %1 &quot;x^2 - 2&quot; --x0 1</source>
        <extracomment>arguments.cpp</extracomment>
        <translation>rootlens %1 necesita una fórmula, como en: rootlens %1 &quot;x^2 - 2&quot; --x0 1</translation>
    </message>
    <message>
        <source>--view is LEFT:RIGHT:BOTTOM:TOP, each pair in rising order, as in -2:2:-1:5.</source>
        <extracomment>arguments.cpp</extracomment>
        <translation>--view es IZQUIERDA:DERECHA:ABAJO:ARRIBA, con cada par en orden creciente, como en -2:2:-1:5.</translation>
    </message>
    <message>
        <source>The start is exactly the root $%1$.</source>
        <extracomment>arithmetic_words.cpp</extracomment>
        <translation>El inicio es exactamente la raíz $%1$.</translation>
    </message>
    <message>
        <source>Step %1 landed exactly on the root $%2$.</source>
        <extracomment>arithmetic_words.cpp
----------
verdict_words.cpp</extracomment>
        <translation>El paso %1 cayó exactamente en la raíz $%2$.</translation>
    </message>
    <message>
        <source>The start, $%1$, is within $%2$ of the root $%3$.</source>
        <extracomment>arithmetic_words.cpp</extracomment>
        <translation>El inicio, $%1$, está a menos de $%2$ de la raíz $%3$.</translation>
    </message>
    <message>
        <source>Step %1 gives $%2$, which is within $%3$ of the root $%4$.</source>
        <extracomment>arithmetic_words.cpp
----------
verdict_words.cpp</extracomment>
        <translation>El paso %1 da $%2$, a menos de $%3$ de la raíz $%4$.</translation>
    </message>
    <message>
        <source>Step %1 gives $%2$, which is within $%3$ of the root: %4 digits are right.</source>
        <extracomment>arithmetic_words.cpp</extracomment>
        <translation>El paso %1 da $%2$, a menos de $%3$ de la raíz: %4 cifras son correctas.</translation>
    </message>
    <message>
        <source>%1 With %2 digits, the arithmetic, not the method, is the limit.</source>
        <extracomment>arithmetic_words.cpp</extracomment>
        <translation>%1 Con %2 cifras, el límite es la aritmética, no el método.</translation>
    </message>
    <message>
        <source>The run reached its limit on steps, %1, while it was still up to $%2$ from the root $%3$.</source>
        <extracomment>arithmetic_words.cpp</extracomment>
        <translation>La iteración agotó su límite de pasos, %1, cuando aún estaba hasta a $%2$ de la raíz $%3$.</translation>
    </message>
    <message>
        <source>The estimates stopped moving at $%1$, up to $%2$ short of the root $%3$.</source>
        <extracomment>arithmetic_words.cpp</extracomment>
        <translation>Las aproximaciones dejaron de moverse en $%1$, hasta a $%2$ de la raíz $%3$.</translation>
    </message>
    <message>
        <source>The arithmetic, not the method, is the limit: %1 digits are too few, for in doubles the same steps reach a root.</source>
        <extracomment>arithmetic_words.cpp</extracomment>
        <translation>El límite es la aritmética, no el método: %1 cifras son pocas, pues en doble precisión los mismos pasos llegan a una raíz.</translation>
    </message>
    <message>
        <source>It has %1 of the %2 digits so far, and gains too slowly for the steps allowed.</source>
        <extracomment>arithmetic_words.cpp</extracomment>
        <translation>Por ahora tiene %1 de las %2 cifras, y avanza demasiado despacio para los pasos permitidos.</translation>
    </message>
    <message>
        <source>This comes to more than 5,000 exercises, which is the limit. Set fewer pages or fewer variants.</source>
        <extracomment>assignment.cpp</extracomment>
        <translation>Salen más de 5000 ejercicios, que es el límite. Use menos páginas o menos variantes.</translation>
    </message>
    <message>
        <source>%1 cannot be varied, for it is neither a parameter nor a start of the problem.</source>
        <extracomment>assignment.cpp</extracomment>
        <translation>%1 no puede variar, pues no es un parámetro ni un inicio del problema.</translation>
    </message>
    <message>
        <source>Page %1: %2</source>
        <extracomment>assignment.cpp</extracomment>
        <translation>Página %1: %2</translation>
    </message>
    <message>
        <source>There is no step to work out, so there is no exercise. Choose another start.</source>
        <extracomment>assignment.cpp</extracomment>
        <translation>No hay ningún paso que calcular, así que no hay ejercicio. Elija otro inicio.</translation>
    </message>
    <message>
        <source>This takes %1 steps, and a sheet has room for %2, which is the limit. Loosen the tolerance, or set the iterations.</source>
        <extracomment>assignment.cpp</extracomment>
        <translation>Esto lleva %1 pasos, y en una hoja caben %2, que es el límite. Relaje la tolerancia, o fije las iteraciones.</translation>
    </message>
    <message>
        <source>Solve $%1$ on %2.</source>
        <extracomment>assignment.cpp</extracomment>
        <translation>Resuelva $%1$ en %2.</translation>
    </message>
    <message>
        <source>Solve $%1$, starting from %2.</source>
        <extracomment>assignment.cpp</extracomment>
        <translation>Resuelva $%1$, partiendo de %2.</translation>
    </message>
    <message>
        <source>Method: $%1=%2$.</source>
        <extracomment>assignment.cpp</extracomment>
        <translation>Método: $%1=%2$.</translation>
    </message>
    <message>
        <source>%1 Method: %2. %3</source>
        <extracomment>assignment.cpp</extracomment>
        <translation>%1 Método: %2. %3</translation>
    </message>
    <message>
        <source>%1 Give each estimate to %2 significant digits.</source>
        <extracomment>assignment.cpp</extracomment>
        <translation>%1 Dé cada aproximación con %2 cifras significativas.</translation>
    </message>
    <message>
        <source>%1 Chop every number, and the result of every operation, to %2 digits.</source>
        <extracomment>assignment.cpp</extracomment>
        <translation>%1 Trunque cada número, y el resultado de cada operación, a %2 cifras.</translation>
    </message>
    <message>
        <source>%1 Round every number, and the result of every operation, to %2 digits.</source>
        <extracomment>assignment.cpp</extracomment>
        <translation>%1 Redondee cada número, y el resultado de cada operación, a %2 cifras.</translation>
    </message>
    <message>
        <source>%1 Angles are in radians.</source>
        <extracomment>assignment.cpp</extracomment>
        <translation>%1 Los ángulos van en radianes.</translation>
    </message>
    <message>
        <source>%1: %2.</source>
        <extracomment>assignment.cpp</extracomment>
        <translation>%1: %2.</translation>
    </message>
    <message numerus="yes">
        <source>Make one step.|Make %n steps.</source>
        <extracomment>assignment.cpp</extracomment>
        <translation>
            <numerusform>Dé un paso.</numerusform>
            <numerusform>Dé %n pasos.</numerusform>
        </translation>
    </message>
    <message>
        <source>Stop at the first step where $%1&lt;%2$. You may not need every row.</source>
        <extracomment>assignment.cpp</extracomment>
        <translation>Pare en el primer paso en que $%1&lt;%2$. Puede que no necesite todas las filas.</translation>
    </message>
    <message>
        <source>Left</source>
        <extracomment>axes_dialog.cpp</extracomment>
        <translation>Izquierda</translation>
    </message>
    <message>
        <source>Right</source>
        <extracomment>axes_dialog.cpp</extracomment>
        <translation>Derecha</translation>
    </message>
    <message>
        <source>Bottom</source>
        <extracomment>axes_dialog.cpp</extracomment>
        <translation>Abajo</translation>
    </message>
    <message>
        <source>Top</source>
        <extracomment>axes_dialog.cpp</extracomment>
        <translation>Arriba</translation>
    </message>
    <message>
        <source>Each range needs two numbers, the smaller first.</source>
        <extracomment>axes_dialog.cpp</extracomment>
        <translation>Cada rango necesita dos números, primero el menor.</translation>
    </message>
    <message>
        <source>Across, from and to</source>
        <extracomment>axes_dialog.cpp</extracomment>
        <translation>Horizontal, de y hasta</translation>
    </message>
    <message>
        <source>Up, from and to</source>
        <extracomment>axes_dialog.cpp</extracomment>
        <translation>Vertical, de y hasta</translation>
    </message>
    <message>
        <source>Axes and lines</source>
        <extracomment>axes_dialog.cpp</extracomment>
        <translation>Ejes y líneas</translation>
    </message>
    <message>
        <source>From the problem; or “none”</source>
        <extracomment>axes_dialog.cpp</extracomment>
        <translation>Según el problema; o “none”</translation>
    </message>
    <message>
        <source>Name across</source>
        <extracomment>axes_dialog.cpp</extracomment>
        <translation>Nombre horizontal</translation>
    </message>
    <message>
        <source>Name up</source>
        <extracomment>axes_dialog.cpp</extracomment>
        <translation>Nombre vertical</translation>
    </message>
    <message>
        <source>Width of lines</source>
        <extracomment>axes_dialog.cpp</extracomment>
        <translation>Grosor de las líneas</translation>
    </message>
    <message>
        <source>Drag a label in the plot to move it, or right-click it to hide it.</source>
        <extracomment>axes_dialog.cpp</extracomment>
        <translation>Arrastre un rótulo de la gráfica para moverlo, o haga clic derecho para ocultarlo.</translation>
    </message>
    <message>
        <source>Halve it</source>
        <extracomment>bisection.cpp</extracomment>
        <translation>Partirlo por la mitad</translation>
    </message>
    <message>
        <source>The sign change is at most this far from the middle. The sizes of $f$ play no part.</source>
        <extracomment>bisection.cpp</extracomment>
        <translation>El cambio de signo está como mucho a esta distancia del centro. Los tamaños de $f$ no cuentan.</translation>
    </message>
    <message>
        <source>middle</source>
        <extracomment>bisection.cpp
----------
brent.cpp</extracomment>
        <translation>centro</translation>
    </message>
    <message>
        <source>That is half the width. The middle is $(a+b)/2$.</source>
        <extracomment>bisection.cpp</extracomment>
        <translation>Eso es la mitad del ancho. El centro es $(a+b)/2$.</translation>
    </message>
    <message>
        <source>That is the middle of the other half: check the signs.</source>
        <extracomment>bisection.cpp</extracomment>
        <translation>Ese es el centro de la otra mitad: revise los signos.</translation>
    </message>
    <message>
        <source>That is false position. Bisection takes the middle, whatever the sizes of $f$.</source>
        <extracomment>bisection.cpp</extracomment>
        <translation>Eso es falsa posición. La bisección toma el centro, valga lo que valga $f$.</translation>
    </message>
    <message>
        <source>Bisection</source>
        <extracomment>bisection.cpp</extracomment>
        <translation>Bisección</translation>
    </message>
    <message>
        <source>linear, halving</source>
        <extracomment>bisection.cpp</extracomment>
        <translation>lineal, a mitades</translation>
    </message>
    <message>
        <source>Theory: after %1 steps the error is at most $(b-a)/2^{%1}=%2$.</source>
        <extracomment>bisection.cpp</extracomment>
        <translation>Teoría: tras %1 pasos el error es como mucho $(b-a)/2^{%1}=%2$.</translation>
    </message>
    <message>
        <source>Theory promises this relative error by step %1: $%2/2^n&lt;%3$ for $n&gt;%4$.</source>
        <extracomment>bisection.cpp</extracomment>
        <translation>La teoría garantiza este error relativo en el paso %1: $%2/2^n&lt;%3$ para $n&gt;%4$.</translation>
    </message>
    <message>
        <source>Theory promises this error by step %1: $%2/2^n&lt;%3$ for $n&gt;%4$.</source>
        <extracomment>bisection.cpp</extracomment>
        <translation>La teoría garantiza este error en el paso %1: $%2/2^n&lt;%3$ para $n&gt;%4$.</translation>
    </message>
    <message>
        <source>That has the sign of $f(%1)$, so $%2$ replaces $%1$.</source>
        <extracomment>bracket.h</extracomment>
        <translation>Tiene el signo de $f(%1)$, así que $%2$ sustituye a $%1$.</translation>
    </message>
    <message>
        <source>The root $%1$ against $%2$</source>
        <extracomment>branch_figure.cpp</extracomment>
        <translation>La raíz $%1$ frente a $%2$</translation>
    </message>
    <message>
        <source>no root found</source>
        <extracomment>branch_figure.cpp</extracomment>
        <translation>no se halló raíz</translation>
    </message>
    <message>
        <source>jump</source>
        <extracomment>branch_figure.cpp</extracomment>
        <translation>salto</translation>
    </message>
    <message>
        <source>No root was found for any $%1$ in this range.</source>
        <extracomment>branch_figure.cpp</extracomment>
        <translation>No se halló raíz para ningún $%1$ de este rango.</translation>
    </message>
    <message>
        <source>As $%1$ goes from $%2$ to $%3$, $%4$ moves from $%5$ to $%6$.</source>
        <extracomment>branch_figure.cpp</extracomment>
        <translation>Cuando $%1$ va de $%2$ a $%3$, $%4$ pasa de $%5$ a $%6$.</translation>
    </message>
    <message>
        <source>piece</source>
        <extracomment>branch_report.cpp</extracomment>
        <translation>tramo</translation>
    </message>
    <message>
        <source>The root moves without a break within each piece. Where there is none, no root was found.</source>
        <extracomment>branch_report.cpp</extracomment>
        <translation>La raíz se mueve sin cortes dentro de cada tramo. Donde no hay tramo, no se halló raíz.</translation>
    </message>
    <message>
        <source>Take the bracket</source>
        <extracomment>bracket.h
----------
brent.cpp</extracomment>
        <translation>Tomar el intervalo</translation>
    </message>
    <message>
        <source>$b$ is the best point so far, and $c$ lies across the axis from it.</source>
        <extracomment>brent.cpp</extracomment>
        <translation>$b$ es el mejor punto hasta ahora, y $c$ está al otro lado del eje.</translation>
    </message>
    <message>
        <source>Bisect</source>
        <extracomment>brent.cpp</extracomment>
        <translation>Bisecar</translation>
    </message>
    <message>
        <source>Interpolate inversely</source>
        <extracomment>brent.cpp</extracomment>
        <translation>Interpolar a la inversa</translation>
    </message>
    <message>
        <source>Take a secant step</source>
        <extracomment>brent.cpp</extracomment>
        <translation>Dar un paso de secante</translation>
    </message>
    <message>
        <source>That step is too short to count, so it is lengthened to the shortest allowed.</source>
        <extracomment>brent.cpp</extracomment>
        <translation>Ese paso es demasiado corto para contar, y se alarga al mínimo permitido.</translation>
    </message>
    <message>
        <source>That is where interpolation points, but this step must bisect. %1</source>
        <extracomment>brent.cpp</extracomment>
        <translation>Ahí apunta la interpolación, pero este paso debe bisecar. %1</translation>
    </message>
    <message>
        <source>That is the chord&apos;s zero, but this step must bisect. %1</source>
        <extracomment>brent.cpp</extracomment>
        <translation>Ese es el cero de la cuerda, pero este paso debe bisecar. %1</translation>
    </message>
    <message>
        <source>That is the middle, but this step may interpolate. %1</source>
        <extracomment>brent.cpp</extracomment>
        <translation>Ese es el centro, pero este paso puede interpolar. %1</translation>
    </message>
    <message>
        <source>That is the secant&apos;s step, but three points are known here.</source>
        <extracomment>brent.cpp</extracomment>
        <translation>Ese es el paso de la secante, pero aquí se conocen tres puntos.</translation>
    </message>
    <message>
        <source>Brent</source>
        <extracomment>brent.cpp</extracomment>
        <translation>Brent</translation>
    </message>
    <message>
        <source>The last step did not reduce $|f|$, so interpolation is not trusted.</source>
        <extracomment>brent.cpp</extracomment>
        <translation>El último paso no redujo $|f|$, así que no se confía en la interpolación.</translation>
    </message>
    <message>
        <source>Interpolation points outside the three quarters of the bracket next to $b$.</source>
        <extracomment>brent.cpp</extracomment>
        <translation>La interpolación apunta fuera de los tres cuartos del intervalo contiguos a $b$.</translation>
    </message>
    <message>
        <source>Interpolation is closing in too slowly: steps must halve every second time.</source>
        <extracomment>brent.cpp</extracomment>
        <translation>La interpolación se acerca demasiado despacio: el paso debe reducirse a la mitad cada dos veces.</translation>
    </message>
    <message>
        <source>Three points are known, and $x$ as a parabola in $y$ lands well inside the bracket.</source>
        <extracomment>brent.cpp</extracomment>
        <translation>Se conocen tres puntos, y $x$ como parábola en $y$ cae bien dentro del intervalo.</translation>
    </message>
    <message>
        <source>Only two points are at hand, and their chord lands well inside the bracket.</source>
        <extracomment>brent.cpp</extracomment>
        <translation>Solo hay dos puntos, y su cuerda cae bien dentro del intervalo.</translation>
    </message>
    <message>
        <source>There is no method “%1”. The methods are %2.</source>
        <extracomment>catalogue.cpp</extracomment>
        <translation>No existe el método “%1”. Los métodos son %2.</translation>
    </message>
    <message>
        <source>The limit came while $|%1|$ was still $%2$, and more steps would not have reached a root.</source>
        <extracomment>cause.cpp</extracomment>
        <translation>El límite llegó cuando $|%1|$ aún valía $%2$, y con más pasos no se habría llegado a una raíz.</translation>
    </message>
    <message>
        <source>A step of $%1$ that left $|%2|=%3$ met the rule before the run had settled.</source>
        <extracomment>cause.cpp</extracomment>
        <translation>Un paso de $%1$ que dejó $|%2|=%3$ cumplió el criterio antes de que la iteración se asentara.</translation>
    </message>
    <message>
        <source>A bracket promises a root only if $f$ is continuous inside it, and at $%1$ it has no finite value.</source>
        <extracomment>cause.cpp</extracomment>
        <translation>Un intervalo solo garantiza una raíz si $f$ es continua en él, y en $%1$ no tiene valor finito.</translation>
    </message>
    <message>
        <source>$|%1|$ fell to $%2$ on the way to $%3$, which drew the method on, but that point is outside the domain.</source>
        <extracomment>cause.cpp</extracomment>
        <translation>$|%1|$ bajó a $%2$ camino de $%3$, lo que atrajo al método, pero ese punto está fuera del dominio.</translation>
    </message>
    <message>
        <source>A step needs the value of $%1$ at the start, and at $%2$ that is not a finite number.</source>
        <extracomment>cause.cpp</extracomment>
        <translation>Un paso necesita el valor de $%1$ en el inicio, y en $%2$ no es un número finito.</translation>
    </message>
    <message>
        <source>No steps were allowed, and $%1$ is $%2$ at the start.</source>
        <extracomment>cause.cpp</extracomment>
        <translation>No se permitió ningún paso, y $%1$ vale $%2$ en el inicio.</translation>
    </message>
    <message>
        <source>At $%1$, $%2$ comes out as $%3$, but rounding or underflow can account for that, so it says nothing of where a root is.</source>
        <extracomment>cause.cpp</extracomment>
        <translation>En $%1$, $%2$ da $%3$, pero puede deberse al redondeo o a un subdesbordamiento, así que no dice dónde hay una raíz.</translation>
    </message>
    <message>
        <source>At $%1$ the curve is level, with slope $%2$ at a height of $%3$, so nothing points toward a root.</source>
        <extracomment>cause.cpp</extracomment>
        <translation>En $%1$ la curva es horizontal, con pendiente $%2$ a una altura de $%3$, y nada apunta a una raíz.</translation>
    </message>
    <message>
        <source>At $%1$, where $%2$ is $%3$, the curve has no finite slope for the method to follow.</source>
        <extracomment>cause.cpp</extracomment>
        <translation>En $%1$, donde $%2$ vale $%3$, la curva no tiene pendiente finita que el método pueda seguir.</translation>
    </message>
    <message>
        <source>At $%1$ the curve has height $%2$, slope $%3$ and curvature $%4$, and there %5.</source>
        <extracomment>cause.cpp</extracomment>
        <translation>En $%1$ la curva tiene altura $%2$, pendiente $%3$ y curvatura $%4$, y allí %5.</translation>
    </message>
    <message>
        <source>the step&apos;s arithmetic overflows</source>
        <extracomment>cause.cpp</extracomment>
        <translation>la aritmética del paso se desborda</translation>
    </message>
    <message>
        <source>This step took the distance from the root from $%1$ to $%2$, and the limit came before the rule was met.</source>
        <extracomment>cause.cpp</extracomment>
        <translation>Este paso llevó la distancia a la raíz de $%1$ a $%2$, y el límite llegó antes de cumplirse el criterio.</translation>
    </message>
    <message>
        <source>A change of sign means a root only if $%1$ is continuous, and at $%2$ it leaps from $%3$ to $%4$.</source>
        <extracomment>cause.cpp</extracomment>
        <translation>Un cambio de signo solo indica una raíz si $%1$ es continua, y en $%2$ salta de $%3$ a $%4$.</translation>
    </message>
    <message>
        <source>The change of sign still lies between $%1$ and $%2$, where $f$ is $%3$ and $%4$, and the estimates have not brought $f$ to zero.</source>
        <extracomment>cause.cpp</extracomment>
        <translation>El cambio de signo sigue entre $%1$ y $%2$, donde $f$ vale $%3$ y $%4$, y las aproximaciones no han llevado $f$ a cero.</translation>
    </message>
    <message>
        <source>At $%1$, $%2$ is still $%3$, but the step came out too short to change $x$ at all.</source>
        <extracomment>cause.cpp</extracomment>
        <translation>En $%1$, $%2$ aún vale $%3$, pero el paso salió demasiado corto para cambiar $x$.</translation>
    </message>
    <message>
        <source>It moved only $%1$, as if the slope at $%2$ were $%3$; the true slope is $%4$, and $%5$ is still $%6$.</source>
        <extracomment>cause.cpp</extracomment>
        <translation>Solo avanzó $%1$, como si la pendiente en $%2$ fuera $%3$; la verdadera es $%4$, y $%5$ aún vale $%6$.</translation>
    </message>
    <message>
        <source>$%1$, where $%2$ is $%3$</source>
        <extracomment>cause.cpp</extracomment>
        <translation>$%1$, donde $%2$ vale $%3$</translation>
    </message>
    <message>
        <source>$%1$, where $%2$ has no finite value</source>
        <extracomment>cause.cpp</extracomment>
        <translation>$%1$, donde $%2$ no tiene valor finito</translation>
    </message>
    <message>
        <source>At $%1$ the slope is $%2$, but the method moved as if it were $%3$, and so went uphill, to %4.</source>
        <extracomment>cause.cpp</extracomment>
        <translation>En $%1$ la pendiente es $%2$, pero el método avanzó como si fuera $%3$, y fue cuesta arriba, hasta %4.</translation>
    </message>
    <message>
        <source>At $%1$ the curve is turning back $%2$ short of zero, so a slope of only $%3$ threw the estimate to %4.</source>
        <extracomment>cause.cpp</extracomment>
        <translation>En $%1$ la curva da la vuelta a $%2$ de cero, y una pendiente de solo $%3$ lanzó la aproximación a %4.</translation>
    </message>
    <message>
        <source>From $%1$, at a height of $%2$, it moved as if along a slope of $%3$; but the curve leaves that line, and the step overshot to %4.</source>
        <extracomment>cause.cpp</extracomment>
        <translation>Desde $%1$, a una altura de $%2$, avanzó como por una pendiente de $%3$; pero la curva deja esa recta, y el paso se fue hasta %4.</translation>
    </message>
    <message>
        <source>From $%1$ the method followed $|%2|$ downhill, from $%3$ to $%4$ at $%5$, but that slope ends in no root.</source>
        <extracomment>cause.cpp</extracomment>
        <translation>Desde $%1$ el método siguió $|%2|$ cuesta abajo, de $%3$ a $%4$ en $%5$, pero esa cuesta no acaba en una raíz.</translation>
    </message>
    <message>
        <source>Why, at the start: %1</source>
        <extracomment>cause.cpp</extracomment>
        <translation>La causa, en el inicio: %1</translation>
    </message>
    <message>
        <source>Why, at step %1: %2</source>
        <extracomment>cause.cpp</extracomment>
        <translation>La causa, en el paso %1: %2</translation>
    </message>
    <message>
        <source>Your estimates, one on each line</source>
        <extracomment>check_dialog.cpp</extracomment>
        <translation>Sus aproximaciones, una por línea</translation>
    </message>
    <message>
        <source>Number of your variant</source>
        <extracomment>check_dialog.cpp</extracomment>
        <translation>Número de su variante</translation>
    </message>
    <message>
        <source>Marks</source>
        <extracomment>check_dialog.cpp
----------
class_dialog.cpp</extracomment>
        <translation>Corrección</translation>
    </message>
    <message>
        <source>Check my work</source>
        <extracomment>check_dialog.cpp</extracomment>
        <translation>Comprobar mi trabajo</translation>
    </message>
    <message>
        <source>Variant </source>
        <extracomment>check_dialog.cpp</extracomment>
        <translation>Variante </translation>
    </message>
    <message>
        <source>Type or paste the estimates that you worked out, one on each line. Each is marked to the digits that you give.</source>
        <extracomment>check_dialog.cpp</extracomment>
        <translation>Escriba o pegue las aproximaciones que calculó, una por línea. Cada una se corrige con las cifras que dé.</translation>
    </message>
    <message>
        <source>Among the values of %1, “%2” cannot be read. %3</source>
        <extracomment>choices.cpp</extracomment>
        <translation>Entre los valores de %1, no se puede leer “%2”. %3</translation>
    </message>
    <message>
        <source>The range of %1 must rise, between decimals of at most 14 digits: 3..60, or 1.0..2.5, or 10..90:5 to go by fives.</source>
        <extracomment>choices.cpp</extracomment>
        <translation>El rango de %1 debe ser creciente, entre decimales de 14 cifras como mucho: 3..60, o 1.0..2.5, o 10..90:5 para ir de cinco en cinco.</translation>
    </message>
    <message>
        <source>The values to vary take more than 20,000 characters, which is the limit.</source>
        <extracomment>choices.cpp</extracomment>
        <translation>Los valores que varían ocupan más de 20&#xa0;000 caracteres, que es el límite.</translation>
    </message>
    <message>
        <source>Give each name its values, as in “a=3..60, x0=1;2”, not “%1”.</source>
        <extracomment>choices.cpp</extracomment>
        <translation>Dé a cada nombre sus valores, como en “a=3..60, x0=1;2”, no “%1”.</translation>
    </message>
    <message>
        <source>The line through the two points stands in for $f$.</source>
        <extracomment>chord.h</extracomment>
        <translation>La recta por los dos puntos hace las veces de $f$.</translation>
    </message>
    <message>
        <source>Sample two points</source>
        <extracomment>chord.h</extracomment>
        <translation>Evaluar dos puntos</translation>
    </message>
    <message>
        <source>Marking…</source>
        <extracomment>class_dialog.cpp</extracomment>
        <translation>Corrigiendo…</translation>
    </message>
    <message>
        <source>Save the marks…</source>
        <extracomment>class_dialog.cpp</extracomment>
        <translation>Guardar las notas…</translation>
    </message>
    <message>
        <source>Mark a class</source>
        <extracomment>class_dialog.cpp</extracomment>
        <translation>Corregir una clase</translation>
    </message>
    <message>
        <source>Close</source>
        <extracomment>class_dialog.cpp
----------
worksheet_dialog.cpp</extracomment>
        <translation>Cerrar</translation>
    </message>
    <message>
        <source>The first %1 of %2 rows are shown. All are saved.</source>
        <extracomment>class_dialog.cpp</extracomment>
        <translation>Se muestran las primeras %1 filas de %2. Se guardan todas.</translation>
    </message>
    <message>
        <source>The score counts the steps that are right, or that follow from those before.</source>
        <extracomment>class_dialog.cpp</extracomment>
        <translation>La puntuación cuenta los pasos correctos, o que se siguen de los anteriores.</translation>
    </message>
    <message>
        <source>%1-marked</source>
        <extracomment>class_dialog.cpp</extracomment>
        <translation>%1-corregido</translation>
    </message>
    <message>
        <source>CSV (*.csv)</source>
        <extracomment>class_dialog.cpp
----------
worksheet_dialog.cpp</extracomment>
        <translation>CSV (*.csv)</translation>
    </message>
    <message>
        <source>No answer.</source>
        <extracomment>class_marks.cpp
----------
marking.cpp</extracomment>
        <translation>Sin respuesta.</translation>
    </message>
    <message>
        <source>Not marked: there is no variant “%1”.</source>
        <extracomment>class_marks.cpp</extracomment>
        <translation>Sin corregir: no existe la variante “%1”.</translation>
    </message>
    <message>
        <source>There is no row of answers under the headings.</source>
        <extracomment>class_marks.cpp</extracomment>
        <translation>No hay ninguna fila de respuestas bajo los encabezados.</translation>
    </message>
    <message>
        <source>A class has at most 10,000 rows of 400 cells, which is the limit.</source>
        <extracomment>class_marks.cpp</extracomment>
        <translation>Una clase tiene como mucho 10&#xa0;000 filas de 400 celdas; ese es el límite.</translation>
    </message>
    <message>
        <source>No column holds the numbers of the variants. Head one “variant”.</source>
        <extracomment>class_marks.cpp</extracomment>
        <translation>Ninguna columna tiene los números de variante. Titule una “variante”.</translation>
    </message>
    <message>
        <source>No column holds answers. Head them x1, x2 and so on.</source>
        <extracomment>class_marks.cpp</extracomment>
        <translation>Ninguna columna tiene respuestas. Titúlelas x1, x2, etc.</translation>
    </message>
    <message>
        <source>&amp;Compare</source>
        <extracomment>compare_menu.cpp</extracomment>
        <translation>&amp;Comparar</translation>
    </message>
    <message>
        <source>This method in 4 digits</source>
        <extracomment>compare_menu.cpp</extracomment>
        <translation>Este método con 4 cifras</translation>
    </message>
    <message>
        <source>This method in doubles</source>
        <extracomment>compare_menu.cpp</extracomment>
        <translation>Este método en doble precisión</translation>
    </message>
    <message>
        <source>This method in 100 digits</source>
        <extracomment>compare_menu.cpp</extracomment>
        <translation>Este método con 100 cifras</translation>
    </message>
    <message>
        <source>&amp;Keep these settings, to compare with my next change</source>
        <extracomment>compare_menu.cpp</extracomment>
        <translation>&amp;Conservar estos ajustes, para comparar con el próximo cambio</translation>
    </message>
    <message>
        <source>&amp;Stop comparing</source>
        <extracomment>compare_menu.cpp</extracomment>
        <translation>&amp;Dejar de comparar</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <extracomment>comparison.cpp
----------
comparison_figure.cpp
----------
method.cpp</extracomment>
        <translation>%1, %2</translation>
    </message>
    <message>
        <source>“%1” is not a setting. Write it as in three-point:power=1.</source>
        <extracomment>comparison.cpp</extracomment>
        <translation>“%1” no es un ajuste. Escríbalo como en three-point:power=1.</translation>
    </message>
    <message>
        <source>%1 (ended at step %2)</source>
        <extracomment>comparison_figure.cpp</extracomment>
        <translation>%1 (acabó en el paso %2)</translation>
    </message>
    <message>
        <source>%1 (own scale)</source>
        <extracomment>comparison_figure.cpp</extracomment>
        <translation>%1 (escala propia)</translation>
    </message>
    <message>
        <source>It cannot start here.</source>
        <extracomment>comparison_figure.cpp</extracomment>
        <translation>No puede empezar aquí.</translation>
    </message>
    <message>
        <source>order %1</source>
        <extracomment>convergence.cpp
----------
convergence_figure.cpp</extracomment>
        <translation>orden %1</translation>
    </message>
    <message>
        <source>%1: no root</source>
        <extracomment>convergence_figure.cpp</extracomment>
        <translation>%1: sin raíz</translation>
    </message>
    <message>
        <source>step length</source>
        <extracomment>convergence_figure.cpp</extracomment>
        <translation>longitud del paso</translation>
    </message>
    <message>
        <source>There is nothing to plot: no step has an error that can be measured.</source>
        <extracomment>convergence_figure.cpp</extracomment>
        <translation>No hay nada que representar: ningún paso tiene un error medible.</translation>
    </message>
    <message>
        <source>A simple root, of $x^3+4x^2-10$, in 1,000 digits: the three-point method has the paper&apos;s order, 2.</source>
        <extracomment>convergence_figure.cpp</extracomment>
        <translation>Una raíz simple, de $x^3+4x^2-10$, con 1000 cifras: el método de tres puntos tiene el orden del artículo, 2.</translation>
    </message>
    <message>
        <source>The fourfold root of $(x-2)^3(x+2)^4$. With $N$ from Eq. 21, the digits double only every second step, under either fit: $\delta$ is far wider than the distance left.</source>
        <extracomment>convergence_figure.cpp</extracomment>
        <translation>La raíz cuádruple de $(x-2)^3(x+2)^4$. Con $N$ de la ec. 21, las cifras solo se duplican cada dos pasos, con ambos ajustes: $\delta$ es mucho mayor que la distancia que falta.</translation>
    </message>
    <message>
        <source>no root: each value against the one before</source>
        <extracomment>convergence_figure.cpp</extracomment>
        <translation>sin raíz: cada valor frente al anterior</translation>
    </message>
    <message>
        <source>no root, so no errors: against steps</source>
        <extracomment>convergence_figure.cpp</extracomment>
        <translation>sin raíz no hay errores: frente a los pasos</translation>
    </message>
    <message>
        <source>no root, so no errors: against evaluations</source>
        <extracomment>convergence_figure.cpp</extracomment>
        <translation>sin raíz no hay errores: frente a las evaluaciones</translation>
    </message>
    <message>
        <source>error against steps</source>
        <extracomment>convergence_figure.cpp</extracomment>
        <translation>error frente a los pasos</translation>
    </message>
    <message>
        <source>error against evaluations of $f$, $f&apos;$ and $f&apos;&apos;$</source>
        <extracomment>convergence_figure.cpp</extracomment>
        <translation>error frente a las evaluaciones de $f$, $f&apos;$ y $f&apos;&apos;$</translation>
    </message>
    <message>
        <source>$e_{k+1}$ against $e_k$: the slope is the order</source>
        <extracomment>convergence_figure.cpp</extracomment>
        <translation>$e_{k+1}$ frente a $e_k$: la pendiente es el orden</translation>
    </message>
    <message>
        <source>What the error is plotted against</source>
        <extracomment>convergence_view.cpp</extracomment>
        <translation>Frente a qué se representa el error</translation>
    </message>
    <message>
        <source>Convergence plot</source>
        <extracomment>convergence.cpp
----------
convergence_view.cpp</extracomment>
        <translation>Gráfica de convergencia</translation>
    </message>
    <message>
        <source>Error against steps</source>
        <extracomment>convergence_view.cpp</extracomment>
        <translation>Error frente a pasos</translation>
    </message>
    <message>
        <source>Error against evaluations</source>
        <extracomment>convergence_view.cpp</extracomment>
        <translation>Error frente a evaluaciones</translation>
    </message>
    <message>
        <source>Error against the one before</source>
        <extracomment>convergence_view.cpp</extracomment>
        <translation>Error frente al anterior</translation>
    </message>
    <message>
        <source>That is Newton&apos;s step, and not this iteration&apos;s.</source>
        <extracomment>custom.cpp</extracomment>
        <translation>Ese es el paso de Newton, no el de esta iteración.</translation>
    </message>
    <message>
        <source>Your own</source>
        <extracomment>custom.cpp</extracomment>
        <translation>Método propio</translation>
    </message>
    <message>
        <source>Evaluate $f$</source>
        <extracomment>custom.cpp
----------
newton.cpp</extracomment>
        <translation>Evaluar $f$</translation>
    </message>
    <message>
        <source>Follow the formula</source>
        <extracomment>custom.cpp</extracomment>
        <translation>Seguir la fórmula</translation>
    </message>
    <message>
        <source>Evaluations for this step: %1.</source>
        <extracomment>custom.cpp</extracomment>
        <translation>Evaluaciones en este paso: %1.</translation>
    </message>
    <message>
        <source>tangent</source>
        <extracomment>second_order.h
----------
custom.cpp
----------
newton.cpp</extracomment>
        <translation>tangente</translation>
    </message>
    <message>
        <source>move</source>
        <extracomment>custom.cpp</extracomment>
        <translation>avance</translation>
    </message>
    <message>
        <source>at $%1$ the iteration has no finite value, as when it divides by zero</source>
        <extracomment>custom.cpp</extracomment>
        <translation>en $%1$ la iteración no tiene valor finito, como al dividir entre cero</translation>
    </message>
    <message>
        <source>from $%1$ the iteration needs $f$, or a derivative, where that has no finite value</source>
        <extracomment>custom.cpp</extracomment>
        <translation>desde $%1$ la iteración necesita $f$, o una derivada, donde no tiene valor finito</translation>
    </message>
    <message>
        <source>This comma could be a decimal point or start the base. Write %1.%2, or put a space after the comma.</source>
        <extracomment>decimal_commas.cpp</extracomment>
        <translation>Esta coma puede ser decimal o dar paso a la base. Escriba %1.%2, o deje un espacio tras la coma.</translation>
    </message>
    <message>
        <source>“%1,%2” could mean thousands or decimals. Write %1%2 or %1.%2.</source>
        <extracomment>decimal_commas.cpp</extracomment>
        <translation>“%1,%2” puede indicar miles o decimales. Escriba %1%2 o %1.%2.</translation>
    </message>
    <message>
        <source>A number has one decimal point and no thousands separators.</source>
        <extracomment>decimal_commas.cpp</extracomment>
        <translation>Un número lleva un solo separador decimal y ninguno de miles.</translation>
    </message>
    <message>
        <source>Commas mark thousands in this formula, so each needs three digits after it. For a decimal, write a point.</source>
        <extracomment>decimal_commas.cpp</extracomment>
        <translation>En esta fórmula las comas marcan miles, y cada una necesita tres cifras detrás. Para un decimal, escriba un punto.</translation>
    </message>
    <message>
        <source>Across: $%1-%2$, in units of $10^{%3}$. Up: $%4$, in units of $10^{%5}$.</source>
        <extracomment>deep_plot.cpp</extracomment>
        <translation>Horizontal: $%1-%2$, en unidades de $10^{%3}$. Vertical: $%4$, en unidades de $10^{%5}$.</translation>
    </message>
    <message>
        <source>the step</source>
        <extracomment>deep_plot.cpp</extracomment>
        <translation>el paso</translation>
    </message>
    <message>
        <source>The staircase is what %1-digit arithmetic sees of the curve.</source>
        <extracomment>deep_plot.cpp</extracomment>
        <translation>La escalera es lo que ve de la curva una aritmética de %1 cifras.</translation>
    </message>
    <message>
        <source>A method can use f, f′ and f″, but no higher derivative.</source>
        <extracomment>derivative.cpp</extracomment>
        <translation>Un método puede usar f, f′ y f″, pero no derivadas de mayor orden.</translation>
    </message>
    <message>
        <source>Preview</source>
        <extracomment>export_dialog.cpp
----------
worksheet_dialog.cpp</extracomment>
        <translation>Vista previa</translation>
    </message>
    <message>
        <source>Preview of the table</source>
        <extracomment>export_dialog.cpp</extracomment>
        <translation>Vista previa de la tabla</translation>
    </message>
    <message>
        <source>Figure to preview</source>
        <extracomment>export_dialog.cpp</extracomment>
        <translation>Figura de la vista previa</translation>
    </message>
    <message>
        <source>File to write</source>
        <extracomment>export_dialog.cpp</extracomment>
        <translation>Archivo de destino</translation>
    </message>
    <message>
        <source>Progress</source>
        <extracomment>export_dialog.cpp</extracomment>
        <translation>Progreso</translation>
    </message>
    <message>
        <source>Copy</source>
        <extracomment>export_dialog.cpp</extracomment>
        <translation>Copiar</translation>
    </message>
    <message>
        <source>Export</source>
        <extracomment>export_dialog.cpp</extracomment>
        <translation>Exportar</translation>
    </message>
    <message>
        <source>Browse…</source>
        <extracomment>export_dialog.cpp</extracomment>
        <translation>Examinar…</translation>
    </message>
    <message>
        <source>Cancel</source>
        <extracomment>export_dialog.cpp
----------
worksheet_dialog.cpp
----------
verdict_box.cpp</extracomment>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>File</source>
        <extracomment>export_dialog.cpp</extracomment>
        <translation>Archivo</translation>
    </message>
    <message numerus="yes">
        <source>One figure.|%n figures.</source>
        <extracomment>export_dialog.cpp</extracomment>
        <translation>
            <numerusform>Una figura.</numerusform>
            <numerusform>%n figuras.</numerusform>
        </translation>
    </message>
    <message>
        <source>Export to</source>
        <extracomment>export_dialog.cpp</extracomment>
        <translation>Exportar a</translation>
    </message>
    <message>
        <source>The table is on the clipboard.</source>
        <extracomment>export_dialog.cpp</extracomment>
        <translation>La tabla está en el portapapeles.</translation>
    </message>
    <message>
        <source>The figure is on the clipboard.</source>
        <extracomment>export_dialog.cpp</extracomment>
        <translation>La figura está en el portapapeles.</translation>
    </message>
    <message>
        <source>%1 exists already. Replace it?</source>
        <extracomment>export_dialog.cpp</extracomment>
        <translation>%1 ya existe. ¿Reemplazarlo?</translation>
    </message>
    <message>
        <source>%1 of the files exist already, such as %2. Replace them?</source>
        <extracomment>export_dialog.cpp</extracomment>
        <translation>Ya existen %1 de los archivos, como %2. ¿Reemplazarlos?</translation>
    </message>
    <message>
        <source>The export is done. These files are left from an earlier one, and are not part of it: %1

Remove them?</source>
        <extracomment>export_dialog.cpp</extracomment>
        <translation>La exportación ha terminado. Estos archivos quedan de una anterior y no son parte de ella: %1

¿Eliminarlos?</translation>
    </message>
    <message>
        <source>Give the name of a file to write.</source>
        <extracomment>export_dialog.cpp</extracomment>
        <translation>Escriba el nombre del archivo de destino.</translation>
    </message>
    <message>
        <source>Cancelled. No file was changed.</source>
        <extracomment>export_dialog.cpp
----------
worksheet_dialog.cpp</extracomment>
        <translation>Cancelado. No se cambió ningún archivo.</translation>
    </message>
    <message>
        <source>It cannot be removed: %1.</source>
        <extracomment>export_dialog.cpp</extracomment>
        <translation>No se puede eliminar: %1.</translation>
    </message>
    <message>
        <source>What to export</source>
        <extracomment>export_form.cpp</extracomment>
        <translation>Qué exportar</translation>
    </message>
    <message>
        <source>Format</source>
        <extracomment>export_form.cpp</extracomment>
        <translation>Formato</translation>
    </message>
    <message>
        <source>Size</source>
        <extracomment>export_form.cpp</extracomment>
        <translation>Tamaño</translation>
    </message>
    <message>
        <source>Width</source>
        <extracomment>export_form.cpp</extracomment>
        <translation>Ancho</translation>
    </message>
    <message>
        <source>Height</source>
        <extracomment>export_form.cpp</extracomment>
        <translation>Alto</translation>
    </message>
    <message>
        <source>Size of type and lines</source>
        <extracomment>export_form.cpp</extracomment>
        <translation>Tamaño de letra y líneas</translation>
    </message>
    <message>
        <source>Theme</source>
        <extracomment>export_form.cpp</extracomment>
        <translation>Tema</translation>
    </message>
    <message>
        <source>Worked lines</source>
        <extracomment>export_form.cpp</extracomment>
        <translation>Cálculos</translation>
    </message>
    <message>
        <source>Include the worked lines</source>
        <extracomment>export_form.cpp</extracomment>
        <translation>Incluir los cálculos</translation>
    </message>
    <message>
        <source>Heading</source>
        <extracomment>export_form.cpp</extracomment>
        <translation>Encabezado</translation>
    </message>
    <message>
        <source>Include the heading</source>
        <extracomment>export_form.cpp</extracomment>
        <translation>Incluir el encabezado</translation>
    </message>
    <message>
        <source>Transparent</source>
        <extracomment>export_form.cpp</extracomment>
        <translation>Transparente</translation>
    </message>
    <message>
        <source>Transparent background</source>
        <extracomment>export_form.cpp</extracomment>
        <translation>Fondo transparente</translation>
    </message>
    <message>
        <source>Digits</source>
        <extracomment>setting_table.cpp
----------
export_form.cpp</extracomment>
        <translation>Cifras</translation>
    </message>
    <message>
        <source>Width on paper</source>
        <extracomment>export_form.cpp</extracomment>
        <translation>Ancho en papel</translation>
    </message>
    <message>
        <source>Height on paper</source>
        <extracomment>export_form.cpp</extracomment>
        <translation>Alto en papel</translation>
    </message>
    <message>
        <source>Size of the text in points</source>
        <extracomment>export_form.cpp</extracomment>
        <translation>Tamaño del texto en puntos</translation>
    </message>
    <message>
        <source>Decimal commas</source>
        <extracomment>export_form.cpp</extracomment>
        <translation>Comas decimales</translation>
    </message>
    <message>
        <source>Decimal commas, and semicolons between cells</source>
        <extracomment>export_form.cpp</extracomment>
        <translation>Comas decimales, y punto y coma entre celdas</translation>
    </message>
    <message>
        <source> in</source>
        <extracomment>export_form.cpp</extracomment>
        <translation> pulg.</translation>
    </message>
    <message>
        <source> cm</source>
        <extracomment>export_form.cpp</extracomment>
        <translation> cm</translation>
    </message>
    <message>
        <source> pt</source>
        <extracomment>export_form.cpp</extracomment>
        <translation> pt</translation>
    </message>
    <message>
        <source>Light</source>
        <extracomment>export_form.cpp</extracomment>
        <translation>Claro</translation>
    </message>
    <message>
        <source>Dark</source>
        <extracomment>export_form.cpp</extracomment>
        <translation>Oscuro</translation>
    </message>
    <message>
        <source>Print</source>
        <extracomment>export_form.cpp</extracomment>
        <translation>Impresión</translation>
    </message>
    <message>
        <source>&amp;What</source>
        <extracomment>export_form.cpp
----------
worksheet_dialog.cpp</extracomment>
        <translation>&amp;Qué</translation>
    </message>
    <message>
        <source>&amp;Format</source>
        <extracomment>export_form.cpp</extracomment>
        <translation>&amp;Formato</translation>
    </message>
    <message>
        <source>&amp;Size</source>
        <extracomment>export_form.cpp</extracomment>
        <translation>Ta&amp;maño</translation>
    </message>
    <message>
        <source>Pixels</source>
        <extracomment>export_form.cpp</extracomment>
        <translation>Píxeles</translation>
    </message>
    <message>
        <source>Te&amp;xt size</source>
        <extracomment>export_form.cpp</extracomment>
        <translation>&amp;Letra</translation>
    </message>
    <message>
        <source>On paper</source>
        <extracomment>export_form.cpp</extracomment>
        <translation>En papel</translation>
    </message>
    <message>
        <source>Text si&amp;ze</source>
        <extracomment>export_form.cpp</extracomment>
        <translation>Let&amp;ra</translation>
    </message>
    <message>
        <source>&amp;Theme</source>
        <extracomment>export_form.cpp</extracomment>
        <translation>&amp;Tema</translation>
    </message>
    <message>
        <source>&amp;Digits</source>
        <extracomment>export_form.cpp
----------
table_menu.cpp</extracomment>
        <translation>&amp;Cifras</translation>
    </message>
    <message>
        <source>PNG image</source>
        <extracomment>export_form.cpp</extracomment>
        <translation>Imagen PNG</translation>
    </message>
    <message>
        <source>PDF</source>
        <extracomment>export_form.cpp</extracomment>
        <translation>PDF</translation>
    </message>
    <message>
        <source>SVG drawing</source>
        <extracomment>export_form.cpp</extracomment>
        <translation>Dibujo SVG</translation>
    </message>
    <message>
        <source>Animated GIF</source>
        <extracomment>export_form.cpp</extracomment>
        <translation>GIF animado</translation>
    </message>
    <message>
        <source>TikZ, for LaTeX</source>
        <extracomment>export_form.cpp</extracomment>
        <translation>TikZ, para LaTeX</translation>
    </message>
    <message>
        <source>Web page</source>
        <extracomment>export_form.cpp</extracomment>
        <translation>Página web</translation>
    </message>
    <message>
        <source>CSV</source>
        <extracomment>export_form.cpp</extracomment>
        <translation>CSV</translation>
    </message>
    <message>
        <source>JSON</source>
        <extracomment>export_form.cpp</extracomment>
        <translation>JSON</translation>
    </message>
    <message>
        <source>Markdown</source>
        <extracomment>export_form.cpp</extracomment>
        <translation>Markdown</translation>
    </message>
    <message>
        <source>LaTeX</source>
        <extracomment>export_form.cpp</extracomment>
        <translation>LaTeX</translation>
    </message>
    <message>
        <source>This step</source>
        <extracomment>export_form.cpp</extracomment>
        <translation>Este paso</translation>
    </message>
    <message>
        <source>Every step</source>
        <extracomment>export_form.cpp</extracomment>
        <translation>Todos los pasos</translation>
    </message>
    <message>
        <source>Every beat</source>
        <extracomment>export_form.cpp</extracomment>
        <translation>Cada paso, por partes</translation>
    </message>
    <message>
        <source>The whole lesson</source>
        <extracomment>export_form.cpp
----------
worksheet_dialog.cpp</extracomment>
        <translation>Toda la lección</translation>
    </message>
    <message>
        <source>The run in one picture</source>
        <extracomment>whole_run.cpp</extracomment>
        <translation>La iteración en una figura</translation>
    </message>
    <message>
        <source>Strips of starts</source>
        <extracomment>basins.cpp</extracomment>
        <translation>Franjas de inicios</translation>
    </message>
    <message>
        <source>Table of steps</source>
        <extracomment>export_form.cpp
----------
run_table.cpp</extracomment>
        <translation>Tabla de pasos</translation>
    </message>
    <message>
        <source>Table of starts</source>
        <extracomment>basins.cpp</extracomment>
        <translation>Tabla de inicios</translation>
    </message>
    <message>
        <source>Root against a parameter</source>
        <extracomment>branch.cpp</extracomment>
        <translation>Raíz frente a un parámetro</translation>
    </message>
    <message>
        <source>Table of root against parameter</source>
        <extracomment>branch.cpp</extracomment>
        <translation>Tabla de raíz y parámetro</translation>
    </message>
    <message>
        <source>The paper: tables</source>
        <extracomment>export_form.cpp</extracomment>
        <translation>El artículo: tablas</translation>
    </message>
    <message>
        <source>The paper: fits</source>
        <extracomment>export_form.cpp</extracomment>
        <translation>El artículo: ajustes</translation>
    </message>
    <message>
        <source>The paper: Eq. 42</source>
        <extracomment>export_form.cpp</extracomment>
        <translation>El artículo: ec. 42</translation>
    </message>
    <message>
        <source>The paper: step counts</source>
        <extracomment>export_form.cpp</extracomment>
        <translation>El artículo: número de pasos</translation>
    </message>
    <message>
        <source>The paper: order of convergence</source>
        <extracomment>export_form.cpp</extracomment>
        <translation>El artículo: orden</translation>
    </message>
    <message>
        <source>Slide, 16:9</source>
        <extracomment>export_form.cpp</extracomment>
        <translation>Diapositiva, 16:9</translation>
    </message>
    <message>
        <source>Slide, 4:3</source>
        <extracomment>export_form.cpp</extracomment>
        <translation>Diapositiva, 4:3</translation>
    </message>
    <message>
        <source>Text column</source>
        <extracomment>export_form.cpp</extracomment>
        <translation>Columna de texto</translation>
    </message>
    <message>
        <source>The name must end in .png, .svg, .pdf, .gif, .tex or .html, which chooses the format.</source>
        <extracomment>exporter.cpp</extracomment>
        <translation>El nombre debe acabar en .png, .svg, .pdf, .gif, .tex o .html, lo que decide el formato.</translation>
    </message>
    <message>
        <source>A frame of an animation holds at most 4,096 × 4,096 pixels, which is the limit. Choose a smaller size.</source>
        <extracomment>exporter.cpp</extracomment>
        <translation>Un fotograma tiene como mucho 4096 × 4096 píxeles; ese es el límite. Elija un tamaño menor.</translation>
    </message>
    <message>
        <source>%1 pictures of this size hold more than 150,000 million pixels, which is the limit. Choose fewer steps or a smaller size.</source>
        <extracomment>exporter.cpp</extracomment>
        <translation>%1 imágenes de este tamaño suman más de 150&#xa0;000 millones de píxeles, que es el límite. Elija menos pasos o un tamaño menor.</translation>
    </message>
    <message>
        <source>There is not enough memory for this.</source>
        <extracomment>failure.cpp</extracomment>
        <translation>No hay memoria suficiente para esto.</translation>
    </message>
    <message>
        <source>The work stopped on an error that gives no cause.</source>
        <extracomment>failure.cpp</extracomment>
        <translation>El trabajo se detuvo por un error que no indica su causa.</translation>
    </message>
    <message>
        <source>The step from $b$ has the wrong sign: check the minus.</source>
        <extracomment>false_position.cpp</extracomment>
        <translation>El paso desde $b$ tiene el signo cambiado: revise el menos.</translation>
    </message>
    <message>
        <source>That is the middle. False position takes the chord&apos;s zero.</source>
        <extracomment>false_position.cpp</extracomment>
        <translation>Ese es el centro. La falsa posición toma el cero de la cuerda.</translation>
    </message>
    <message>
        <source>The wrong end was replaced: keep the two whose signs differ.</source>
        <extracomment>false_position.cpp</extracomment>
        <translation>Se sustituyó el extremo equivocado: conserve los dos de signo distinto.</translation>
    </message>
    <message>
        <source>False position</source>
        <extracomment>false_position.cpp</extracomment>
        <translation>Falsa posición</translation>
    </message>
    <message>
        <source>--size is a width and a height, as in 1600x900 or 16cmx9cm, or one of beamer, beamer-169, a4, letter and column; not “%1”.</source>
        <extracomment>figure_commands.cpp</extracomment>
        <translation>--size es un ancho y un alto, como 1600x900 o 16cmx9cm, o bien beamer, beamer-169, a4, letter o column; no “%1”.</translation>
    </message>
    <message>
        <source>--size: each side is from %1 to 10,000 pixels, which is the limit.</source>
        <extracomment>figure_commands.cpp</extracomment>
        <translation>--size: cada lado va de %1 a 10&#xa0;000 píxeles, que es el límite.</translation>
    </message>
    <message>
        <source>--size: on paper, each side is from 3 cm to 84 cm, which is the limit.</source>
        <extracomment>figure_commands.cpp</extracomment>
        <translation>--size: en papel, cada lado va de 3 cm a 84 cm, que es el límite.</translation>
    </message>
    <message>
        <source>--scale is from 0.5 to 3.</source>
        <extracomment>figure_commands.cpp</extracomment>
        <translation>--scale va de 0.5 a 3.</translation>
    </message>
    <message>
        <source>--text-size is from 5 to 40 points, and goes with a size on paper, such as --size 16cmx9cm.</source>
        <extracomment>figure_commands.cpp</extracomment>
        <translation>--text-size va de 5 a 40 puntos, y acompaña a un tamaño en papel, como --size 16cmx9cm.</translation>
    </message>
    <message>
        <source>These files are left from an earlier export, and are not part of this one: %1</source>
        <extracomment>figure_commands.cpp</extracomment>
        <translation>Estos archivos quedan de una exportación anterior y no son parte de esta: %1</translation>
    </message>
    <message>
        <source>--figure fit shows the least squares of the three-point method, and %1 fits no curve.</source>
        <extracomment>figure_commands.cpp</extracomment>
        <translation>--figure fit muestra los mínimos cuadrados del método de tres puntos, y %1 no ajusta ninguna curva.</translation>
    </message>
    <message>
        <source>--figure fit: no curve is fitted at step %1.</source>
        <extracomment>figure_commands.cpp</extracomment>
        <translation>--figure fit: en el paso %1 no se ajusta ninguna curva.</translation>
    </message>
    <message>
        <source>--step: there is no step %1, for the run ends at step %2.</source>
        <extracomment>figure_commands.cpp</extracomment>
        <translation>--step: no hay paso %1, pues la iteración acaba en el paso %2.</translation>
    </message>
    <message>
        <source>It cannot be written: %1.</source>
        <extracomment>files.cpp</extracomment>
        <translation>No se puede escribir: %1.</translation>
    </message>
    <message>
        <source>It cannot be written: its links lead round in a circle.</source>
        <extracomment>files.cpp</extracomment>
        <translation>No se puede escribir: sus enlaces forman un círculo.</translation>
    </message>
    <message>
        <source>It cannot be written: it links to a name that is not UTF-8.</source>
        <extracomment>files.cpp</extracomment>
        <translation>No se puede escribir: enlaza a un nombre que no está en UTF-8.</translation>
    </message>
    <message>
        <source>It cannot be read: it is a folder or a device, not a file.</source>
        <extracomment>files.cpp</extracomment>
        <translation>No se puede leer: es una carpeta o un dispositivo, no un archivo.</translation>
    </message>
    <message>
        <source>It cannot be read: %1.</source>
        <extracomment>files.cpp</extracomment>
        <translation>No se puede leer: %1.</translation>
    </message>
    <message>
        <source>It cannot be written: it is a folder or a device, not a file.</source>
        <extracomment>files.cpp</extracomment>
        <translation>No se puede escribir: es una carpeta o un dispositivo, no un archivo.</translation>
    </message>
    <message>
        <source>It cannot be written: there is no such folder.</source>
        <extracomment>files.cpp</extracomment>
        <translation>No se puede escribir: la carpeta no existe.</translation>
    </message>
    <message>
        <source>It cannot be written: the file is read-only.</source>
        <extracomment>files.cpp</extracomment>
        <translation>No se puede escribir: el archivo es de solo lectura.</translation>
    </message>
    <message>
        <source>The lesson would be larger than 5 MB, which is the limit. Split it in two.</source>
        <extracomment>lesson_file.cpp</extracomment>
        <translation>La lección ocuparía más de 5 MB, que es el límite. Divídala en dos.</translation>
    </message>
    <message>
        <source>$%1$ against $b$</source>
        <extracomment>fit_charts.cpp</extracomment>
        <translation>$%1$ frente a $b$</translation>
    </message>
    <message>
        <source>least, and Eq. 12</source>
        <extracomment>fit_charts.cpp</extracomment>
        <translation>mínimo, y ec. 12</translation>
    </message>
    <message>
        <source>least</source>
        <extracomment>fit_charts.cpp</extracomment>
        <translation>mínimo</translation>
    </message>
    <message>
        <source>Eq. 12</source>
        <extracomment>order_evidence.cpp
----------
fit_charts.cpp
----------
setting_table.cpp</extracomment>
        <translation>Ec. 12</translation>
    </message>
    <message>
        <source>the least $S$ for each $N$</source>
        <extracomment>fit_charts.cpp</extracomment>
        <translation>el menor $S$ para cada $N$</translation>
    </message>
    <message>
        <source>Eq. 21</source>
        <extracomment>fit_charts.cpp</extracomment>
        <translation>Ec. 21</translation>
    </message>
    <message>
        <source>The curve meets all three samples, to within rounding.</source>
        <extracomment>fit_figure.cpp</extracomment>
        <translation>La curva pasa por las tres muestras, salvo redondeo.</translation>
    </message>
    <message>
        <source>The misses, squared, at $%1$ of their size in the plot</source>
        <extracomment>fit_figure.cpp</extracomment>
        <translation>Las desviaciones al cuadrado, a $%1$ de su tamaño en la gráfica</translation>
    </message>
    <message>
        <source>The misses, squared, and magnified $%1$ times</source>
        <extracomment>fit_figure.cpp</extracomment>
        <translation>Las desviaciones al cuadrado, ampliadas $%1$ veces</translation>
    </message>
    <message>
        <source>Your fit: %1</source>
        <extracomment>fit_figure.cpp</extracomment>
        <translation>Su ajuste: %1</translation>
    </message>
    <message>
        <source>The exact fit: %1</source>
        <extracomment>fit_figure.cpp</extracomment>
        <translation>El ajuste exacto: %1</translation>
    </message>
    <message>
        <source>The method&apos;s fit: %1</source>
        <extracomment>fit_figure.cpp</extracomment>
        <translation>El ajuste del método: %1</translation>
    </message>
    <message>
        <source>Fit the curve exactly</source>
        <extracomment>fit_words.cpp</extracomment>
        <translation>Ajustar la curva exactamente</translation>
    </message>
    <message>
        <source>Fit the curve by least squares</source>
        <extracomment>fit_words.cpp</extracomment>
        <translation>Ajustar por mínimos cuadrados</translation>
    </message>
    <message>
        <source>the best fit</source>
        <extracomment>fit_words.cpp</extracomment>
        <translation>el mejor ajuste</translation>
    </message>
    <message>
        <source>asymptote</source>
        <extracomment>fit_words.cpp</extracomment>
        <translation>asíntota</translation>
    </message>
    <message>
        <source>$N$ is negative, so $b$ is the curve&apos;s asymptote, not its zero.</source>
        <extracomment>fit_words.cpp</extracomment>
        <translation>$N$ es negativo, así que $b$ es la asíntota de la curva, no su cero.</translation>
    </message>
    <message>
        <source>$N$ is 0, so the curve is flat; the formula still gives a $b$.</source>
        <extracomment>fit_words.cpp</extracomment>
        <translation>$N$ es 0, así que la curva es plana; aun así la fórmula da un $b$.</translation>
    </message>
    <message>
        <source>$N$ is 1, so the curve is a straight line.</source>
        <extracomment>fit_words.cpp</extracomment>
        <translation>$N$ es 1, así que la curva es una recta.</translation>
    </message>
    <message>
        <source>$N$ is near 1, so the curve is nearly straight.</source>
        <extracomment>fit_words.cpp</extracomment>
        <translation>$N$ está cerca de 1, así que la curva es casi recta.</translation>
    </message>
    <message>
        <source>$N$ is below 1, so the curve meets the axis steeply.</source>
        <extracomment>fit_words.cpp</extracomment>
        <translation>$N$ es menor que 1, así que la curva llega al eje muy empinada.</translation>
    </message>
    <message>
        <source>$N$ is above 1, so the curve flattens into the axis.</source>
        <extracomment>fit_words.cpp</extracomment>
        <translation>$N$ es mayor que 1, así que la curva se aplana al llegar al eje.</translation>
    </message>
    <message>
        <source>least squares at</source>
        <extracomment>fit_words.cpp</extracomment>
        <translation>mínimos cuadrados en</translation>
    </message>
    <message>
        <source>Its squared misses sum to $S%1$, the least possible.</source>
        <extracomment>fit_words.cpp</extracomment>
        <translation>Sus desviaciones al cuadrado suman $S%1$, lo mínimo posible.</translation>
    </message>
    <message>
        <source>Its squared misses sum to $S%1$; Eq. 12&apos;s $b=%2$ has $S%3$.</source>
        <extracomment>fit_words.cpp</extracomment>
        <translation>Sus desviaciones al cuadrado suman $S%1$; el $b=%2$ de la ec. 12 tiene $S%3$.</translation>
    </message>
    <message>
        <source>Its squared misses sum to $S%1$; the best $b$, $%2$, has $S%3$.</source>
        <extracomment>fit_words.cpp</extracomment>
        <translation>Sus desviaciones al cuadrado suman $S%1$; el mejor $b$, $%2$, tiene $S%3$.</translation>
    </message>
    <message>
        <source>(Eq. %1)</source>
        <extracomment>fit_words.cpp</extracomment>
        <translation>(ec. %1)</translation>
    </message>
    <message>
        <source>Eq. 12&apos;s curve has $S%1$, but the best, with $b=%2$, has $S%3$</source>
        <extracomment>fit_words.cpp</extracomment>
        <translation>La curva de la ec. 12 tiene $S%1$, pero la mejor, con $b=%2$, tiene $S%3$</translation>
    </message>
    <message>
        <source>%1: Eq. 12 needs a small $\delta$, and $\delta=%2$ is large beside the distance to that $b$, $%3$.</source>
        <extracomment>fit_words.cpp</extracomment>
        <translation>%1: la ec. 12 necesita un $\delta$ pequeño, y $\delta=%2$ es grande frente a la distancia a ese $b$, $%3$.</translation>
    </message>
    <message>
        <source>%1: Eq. 12 drops terms in $\delta=%2$, which matter here although that $b$ is $%3$ away.</source>
        <extracomment>fit_words.cpp</extracomment>
        <translation>%1: la ec. 12 descarta términos en $\delta=%2$, que aquí importan aunque ese $b$ esté a $%3$.</translation>
    </message>
    <message>
        <source>Go to the curve</source>
        <extracomment>fixed_point.cpp</extracomment>
        <translation>Ir a la curva</translation>
    </message>
    <message>
        <source>From the line $y=x$, go straight up or down to $g$.</source>
        <extracomment>fixed_point.cpp</extracomment>
        <translation>Desde la recta $y=x$, suba o baje en vertical hasta $g$.</translation>
    </message>
    <message>
        <source>Go across to $y=x$</source>
        <extracomment>fixed_point.cpp</extracomment>
        <translation>Cruzar hasta $y=x$</translation>
    </message>
    <message>
        <source>$|g&apos;|$ is below 1 here, and steps shrink where that holds.</source>
        <extracomment>fixed_point.cpp</extracomment>
        <translation>Aquí $|g&apos;|$ es menor que 1, y donde eso se cumple los pasos se acortan.</translation>
    </message>
    <message>
        <source>$|g&apos;|$ is not below 1 here, and steps shrink only where it is.</source>
        <extracomment>fixed_point.cpp</extracomment>
        <translation>Aquí $|g&apos;|$ no es menor que 1, y los pasos solo se acortan donde lo es.</translation>
    </message>
    <message>
        <source>That is $g(x)-x$. The next estimate is $g(x)$ itself.</source>
        <extracomment>fixed_point.cpp</extracomment>
        <translation>Eso es $g(x)-x$. La siguiente aproximación es el propio $g(x)$.</translation>
    </message>
    <message>
        <source>That is $x-g(x)$. The next estimate is $g(x)$ itself.</source>
        <extracomment>fixed_point.cpp</extracomment>
        <translation>Eso es $x-g(x)$. La siguiente aproximación es el propio $g(x)$.</translation>
    </message>
    <message>
        <source>That is $x+g(x)$. The next estimate is $g(x)$ itself.</source>
        <extracomment>fixed_point.cpp</extracomment>
        <translation>Eso es $x+g(x)$. La siguiente aproximación es el propio $g(x)$.</translation>
    </message>
    <message>
        <source>That is $g(g(x))$: one step was passed over.</source>
        <extracomment>fixed_point.cpp</extracomment>
        <translation>Eso es $g(g(x))$: se saltó un paso.</translation>
    </message>
    <message>
        <source>Fixed point</source>
        <extracomment>fixed_point.cpp</extracomment>
        <translation>Punto fijo</translation>
    </message>
    <message>
        <source>At the fixed point $%1$, $g&apos;=%2$. As $|g&apos;|&gt;1$, it repels the estimates.</source>
        <extracomment>fixed_point.cpp</extracomment>
        <translation>En el punto fijo $%1$, $g&apos;=%2$. Como $|g&apos;|&gt;1$, repele las aproximaciones.</translation>
    </message>
    <message>
        <source>At the fixed point, $g&apos;=%1$.</source>
        <extracomment>fixed_point.cpp</extracomment>
        <translation>En el punto fijo, $g&apos;=%1$.</translation>
    </message>
    <message>
        <source>%1 No bound follows, as $|g&apos;|$ is not below 1 all the way from $x_{%2}$.</source>
        <extracomment>fixed_point.cpp</extracomment>
        <translation>%1 No se deduce ninguna cota, pues $|g&apos;|$ no es menor que 1 en todo el camino desde $x_{%2}$.</translation>
    </message>
    <message>
        <source>%1 With $|g&apos;|\le K=%2$ from $x_{%3}$ on, the error of $x_{%4}$ is at most $K|x_{%4}-x_{%3}|/(1-K)$, or $%5$.</source>
        <extracomment>fixed_point.cpp</extracomment>
        <translation>%1 Con $|g&apos;|\le K=%2$ a partir de $x_{%3}$, el error de $x_{%4}$ es como mucho $K|x_{%4}-x_{%3}|/(1-K)$, o sea $%5$.</translation>
    </message>
    <message>
        <source>$|g&apos;|=%1$ at $%2$, and steps shrink only where that is below 1.</source>
        <extracomment>fixed_point.cpp</extracomment>
        <translation>$|g&apos;|=%1$ en $%2$, y los pasos solo se acortan donde eso es menor que 1.</translation>
    </message>
    <message>
        <source>$g$ carried $%1$ to $%2$, where it has no finite value itself.</source>
        <extracomment>fixed_point.cpp</extracomment>
        <translation>$g$ llevó $%1$ a $%2$, donde ella misma no tiene valor finito.</translation>
    </message>
    <message>
        <source>$g$ moved $%1$ by $%2$, and would move the result by $%3$, so the steps do not die away.</source>
        <extracomment>fixed_point.cpp</extracomment>
        <translation>$g$ desplazó $%1$ en $%2$, y desplazaría el resultado en $%3$, así que los pasos no se extinguen.</translation>
    </message>
    <message>
        <source>Root at $x=%1$</source>
        <extracomment>form.cpp</extracomment>
        <translation>Raíz en $x=%1$</translation>
    </message>
    <message>
        <source>Root near $x=%1$</source>
        <extracomment>form.cpp</extracomment>
        <translation>Raíz cerca de $x=%1$</translation>
    </message>
    <message>
        <source>Fixed point at $x=%1$</source>
        <extracomment>form.cpp</extracomment>
        <translation>Punto fijo en $x=%1$</translation>
    </message>
    <message>
        <source>Fixed point near $x=%1$</source>
        <extracomment>form.cpp</extracomment>
        <translation>Punto fijo cerca de $x=%1$</translation>
    </message>
    <message>
        <source>%1, g = x − f</source>
        <extracomment>form.cpp</extracomment>
        <translation>%1, g = x − f</translation>
    </message>
    <message>
        <source>The formula is longer than 4,000 characters, which is the limit.</source>
        <extracomment>formula.cpp</extracomment>
        <translation>La fórmula tiene más de 4000 caracteres, que es el límite.</translation>
    </message>
    <message>
        <source>Type a number, such as 1.5 or pi/4.</source>
        <extracomment>formula.cpp</extracomment>
        <translation>Escriba un número, como 1.5 o pi/4.</translation>
    </message>
    <message>
        <source>A number is needed here, such as 1.5 or pi/4, with no “%1” in it.</source>
        <extracomment>formula.cpp</extracomment>
        <translation>Aquí hace falta un número, como 1.5 o pi/4, sin “%1”.</translation>
    </message>
    <message>
        <source>A number is needed here, not an equation.</source>
        <extracomment>formula.cpp</extracomment>
        <translation>Aquí hace falta un número, no una ecuación.</translation>
    </message>
    <message>
        <source>This has no finite value.</source>
        <extracomment>formula.cpp</extracomment>
        <translation>Esto no tiene valor finito.</translation>
    </message>
    <message>
        <source>Examples</source>
        <extracomment>gallery.cpp</extracomment>
        <translation>Ejemplos</translation>
    </message>
    <message>
        <source>Built-in lessons</source>
        <extracomment>gallery.cpp</extracomment>
        <translation>Lecciones incluidas</translation>
    </message>
    <message>
        <source>The animation could not be encoded.</source>
        <extracomment>gif.cpp</extracomment>
        <translation>No se pudo codificar la animación.</translation>
    </message>
    <message>
        <source>hyperbola</source>
        <extracomment>halley.cpp</extracomment>
        <translation>hipérbola</translation>
    </message>
    <message>
        <source>Draw the hyperbola</source>
        <extracomment>halley.cpp</extracomment>
        <translation>Trazar la hipérbola</translation>
    </message>
    <message>
        <source>It shares the value, the slope and the curvature of $f$.</source>
        <extracomment>halley.cpp</extracomment>
        <translation>Comparte con $f$ el valor, la pendiente y la curvatura.</translation>
    </message>
    <message>
        <source>Halley</source>
        <extracomment>order_evidence.cpp
----------
halley.cpp</extracomment>
        <translation>Halley</translation>
    </message>
    <message>
        <source>Figure %1 of the paper, computed afresh.</source>
        <extracomment>handout.cpp</extracomment>
        <translation>Figura %1 del artículo, calculada de nuevo.</translation>
    </message>
    <message>
        <source>Previous</source>
        <extracomment>handout.cpp</extracomment>
        <translation>Anterior</translation>
    </message>
    <message>
        <source>Next</source>
        <extracomment>handout.cpp
----------
lecturer_view.cpp</extracomment>
        <translation>Siguiente</translation>
    </message>
    <message>
        <source>Your prediction, %1, is right.</source>
        <extracomment>handout.cpp</extracomment>
        <translation>Su predicción, %1, es correcta.</translation>
    </message>
    <message>
        <source>Your prediction, %1, is close.</source>
        <extracomment>handout.cpp</extracomment>
        <translation>Su predicción, %1, está cerca.</translation>
    </message>
    <message>
        <source>Your prediction, %1, misses.</source>
        <extracomment>handout.cpp</extracomment>
        <translation>Su predicción, %1, no acierta.</translation>
    </message>
    <message>
        <source>Reveal</source>
        <extracomment>handout_words.cpp
----------
predict_bar.cpp</extracomment>
        <translation>Mostrar</translation>
    </message>
    <message>
        <source>Table of steps: %1</source>
        <extracomment>handout_words.cpp</extracomment>
        <translation>Tabla de pasos: %1</translation>
    </message>
    <message>
        <source>This is an iteration. Choose the fixed-point method to run it.</source>
        <extracomment>heading.cpp</extracomment>
        <translation>Esto es una iteración. Elija el método de punto fijo para ejecutarla.</translation>
    </message>
    <message>
        <source>Back</source>
        <extracomment>help.cpp</extracomment>
        <translation>Atrás</translation>
    </message>
    <message>
        <source>Contents</source>
        <extracomment>help.cpp</extracomment>
        <translation>Índice</translation>
    </message>
    <message>
        <source>RootLens manual</source>
        <extracomment>help.cpp</extracomment>
        <translation>Manual de RootLens (en inglés)</translation>
    </message>
    <message>
        <source>→ ↓ ← ↑, Home, End, Space</source>
        <extracomment>help.cpp</extracomment>
        <translation>→ ↓ ← ↑, Inicio, Fin, Espacio</translation>
    </message>
    <message>
        <source>Next, previous, first, last and play, outside a field</source>
        <extracomment>help.cpp</extracomment>
        <translation>Siguiente, anterior, primero, último y reproducir, fuera de un campo</translation>
    </message>
    <message>
        <source>Shift + arrows, or drag</source>
        <extracomment>help.cpp</extracomment>
        <translation>Mayús + flechas, o arrastrar</translation>
    </message>
    <message>
        <source>Pan the plot</source>
        <extracomment>help.cpp</extracomment>
        <translation>Desplazar la gráfica</translation>
    </message>
    <message>
        <source>Wheel or pinch</source>
        <extracomment>help.cpp</extracomment>
        <translation>Rueda o pellizco</translation>
    </message>
    <message>
        <source>Zoom; with Shift only across, with Alt only up and down</source>
        <extracomment>help.cpp</extracomment>
        <translation>Ampliar; con Mayús solo en horizontal, con Alt solo en vertical</translation>
    </message>
    <message>
        <source>Esc</source>
        <extracomment>help.cpp</extracomment>
        <translation>Esc</translation>
    </message>
    <message>
        <source>Leave a field, the presentation or the paper</source>
        <extracomment>help.cpp</extracomment>
        <translation>Salir de un campo, de la presentación o del artículo</translation>
    </message>
    <message>
        <source>Keys</source>
        <extracomment>help.cpp</extracomment>
        <translation>Teclas</translation>
    </message>
    <message>
        <source>RootLens %1

The three-point method is from “A three point formula for finding roots of equations by the method of least squares”, by Tiruneh, Ndlela and Nkambule.

The licences of the program&apos;s parts:</source>
        <extracomment>help.cpp</extracomment>
        <translation>RootLens %1

El método de tres puntos procede de “A three point formula for finding roots of equations by the method of least squares”, de Tiruneh, Ndlela y Nkambule.

La traducción al español la hizo un modelo de lenguaje, y no la ha revisado ninguna persona.

Licencias de los componentes del programa:</translation>
    </message>
    <message>
        <source>About RootLens</source>
        <extracomment>help.cpp</extracomment>
        <translation>Acerca de RootLens</translation>
    </message>
    <message>
        <source>A class&apos;s marks come as CSV or as a table, but not as JSON.</source>
        <extracomment>homework_commands.cpp</extracomment>
        <translation>Las notas de una clase salen en CSV o como tabla, pero no en JSON.</translation>
    </message>
    <message>
        <source>Choose one page that has a problem, with --page.</source>
        <extracomment>homework_commands.cpp</extracomment>
        <translation>Elija con --page una sola página que tenga un problema.</translation>
    </message>
    <message>
        <source>rootlens check needs either --answers, or --class and perhaps --output.</source>
        <extracomment>homework_commands.cpp</extracomment>
        <translation>rootlens check necesita --answers, o bien --class y quizá --output.</translation>
    </message>
    <message>
        <source>This problem has variants. Give the number on the sheet, with --variant.</source>
        <extracomment>homework_commands.cpp</extracomment>
        <translation>Este problema tiene variantes. Indique con --variant el número de la hoja.</translation>
    </message>
    <message>
        <source>yours</source>
        <extracomment>homework_reports.cpp</extracomment>
        <translation>la suya</translation>
    </message>
    <message>
        <source>the run&apos;s</source>
        <extracomment>homework_reports.cpp</extracomment>
        <translation>la correcta</translation>
    </message>
    <message>
        <source>mark</source>
        <extracomment>homework_reports.cpp</extracomment>
        <translation>corrección</translation>
    </message>
    <message>
        <source>The first slip is in step %1, which goes like this:</source>
        <extracomment>homework_reports.cpp</extracomment>
        <translation>El primer error está en el paso %1, que va así:</translation>
    </message>
    <message>
        <source>Halve, and draw the chord</source>
        <extracomment>illinois.cpp</extracomment>
        <translation>Reducir a la mitad y trazar la cuerda</translation>
    </message>
    <message>
        <source>$%1$ was kept %2 steps running, so its height is halved to pull the chord over.</source>
        <extracomment>illinois.cpp</extracomment>
        <translation>$%1$ se conservó %2 pasos seguidos, y su altura se reduce a la mitad para atraer la cuerda.</translation>
    </message>
    <message>
        <source>That is plain false position: the end that stayed has its height halved.</source>
        <extracomment>illinois.cpp</extracomment>
        <translation>Eso es falsa posición simple: la altura del extremo que se quedó se reduce a la mitad.</translation>
    </message>
    <message>
        <source>Illinois</source>
        <extracomment>illinois.cpp</extracomment>
        <translation>Illinois</translation>
    </message>
    <message>
        <source>order 1.44, over each three steps</source>
        <extracomment>illinois.cpp</extracomment>
        <translation>orden 1.44, cada tres pasos</translation>
    </message>
    <message>
        <source>Take the last three points</source>
        <extracomment>inverse_quadratic.cpp
----------
muller.cpp</extracomment>
        <translation>Tomar los tres últimos puntos</translation>
    </message>
    <message>
        <source>Draw the parabola on its side</source>
        <extracomment>inverse_quadratic.cpp</extracomment>
        <translation>Trazar la parábola tumbada</translation>
    </message>
    <message>
        <source>It gives $x$ from the height, so it always meets the axis, and just once.</source>
        <extracomment>inverse_quadratic.cpp</extracomment>
        <translation>Da $x$ a partir de la altura, así que siempre corta el eje, y una sola vez.</translation>
    </message>
    <message>
        <source>That is the secant&apos;s step: the term in $r$ is missing.</source>
        <extracomment>inverse_quadratic.cpp</extracomment>
        <translation>Ese es el paso de la secante: falta el término en $r$.</translation>
    </message>
    <message>
        <source>Inverse quadratic</source>
        <extracomment>inverse_quadratic.cpp</extracomment>
        <translation>Cuadrática inversa</translation>
    </message>
    <message>
        <source>of $%1$ and the two points before, two have the same height, so $x$ is no function of $y$</source>
        <extracomment>inverse_quadratic.cpp</extracomment>
        <translation>de $%1$ y los dos puntos anteriores, dos tienen la misma altura, y $x$ no es función de $y$</translation>
    </message>
    <message>
        <source>A method must use f, as in x - f(x)/f&apos;(x). To iterate a formula in x alone, choose the fixed-point method.</source>
        <extracomment>iteration.cpp</extracomment>
        <translation>Un método debe usar f, como en x - f(x)/f&apos;(x). Para iterar una fórmula solo en x, elija el método de punto fijo.</translation>
    </message>
    <message>
        <source>Notes</source>
        <extracomment>sheet.cpp
----------
lecturer_view.cpp</extracomment>
        <translation>Notas</translation>
    </message>
    <message>
        <source>The slide on show</source>
        <extracomment>lecturer_view.cpp</extracomment>
        <translation>La diapositiva en pantalla</translation>
    </message>
    <message>
        <source>The next slide</source>
        <extracomment>lecturer_view.cpp</extracomment>
        <translation>La siguiente diapositiva</translation>
    </message>
    <message>
        <source>Clock</source>
        <extracomment>lecturer_view.cpp</extracomment>
        <translation>Reloj</translation>
    </message>
    <message>
        <source>RootLens: the lecturer&apos;s view</source>
        <extracomment>lecturer_view.cpp</extracomment>
        <translation>RootLens: vista del docente</translation>
    </message>
    <message>
        <source>Restart the clock</source>
        <extracomment>lecturer_view.cpp</extracomment>
        <translation>Reiniciar el reloj</translation>
    </message>
    <message>
        <source>On show</source>
        <extracomment>lecturer_view.cpp</extracomment>
        <translation>En pantalla</translation>
    </message>
    <message>
        <source>%1:%2 gone&#x2003;%3&#x2003;page %4 of %5</source>
        <extracomment>lecturer_view.cpp</extracomment>
        <translation>Van %1:%2&#x2003;%3 página %4 de %5</translation>
    </message>
    <message>
        <source>The end</source>
        <extracomment>lecturer_view.cpp</extracomment>
        <translation>Fin</translation>
    </message>
    <message>
        <source>Page %1&#x2002;%2</source>
        <extracomment>lecturer_view.cpp</extracomment>
        <translation>Página %1&#x2002;%2</translation>
    </message>
    <message>
        <source>The page goes on.</source>
        <extracomment>lecturer_view.cpp</extracomment>
        <translation>La página continúa.</translation>
    </message>
    <message>
        <source>RootLens lessons (*.rootlens);;All files (*)</source>
        <extracomment>lesson_files.cpp</extracomment>
        <translation>Lecciones de RootLens (*.rootlens);;Todos los archivos (*)</translation>
    </message>
    <message>
        <source>This lesson has changes that are not saved. Save them?</source>
        <extracomment>lesson_files.cpp</extracomment>
        <translation>Esta lección tiene cambios sin guardar. ¿Guardarlos?</translation>
    </message>
    <message>
        <source>Open a lesson</source>
        <extracomment>lesson_files.cpp</extracomment>
        <translation>Abrir una lección</translation>
    </message>
    <message>
        <source>Every page is shown with %1 from the command line. The file is unchanged.</source>
        <extracomment>lesson_files.cpp</extracomment>
        <translation>Todas las páginas se muestran con %1, de la línea de órdenes. El archivo no cambia.</translation>
    </message>
    <message>
        <source>%1 has been changed by another program, or another window, since it was opened here. Overwriting loses those changes. Reloading replaces yours, and Undo brings them back.</source>
        <extracomment>lesson_files.cpp</extracomment>
        <translation>Otro programa, u otra ventana, ha cambiado %1 desde que se abrió aquí. Sobrescribir pierde esos cambios. Recargar sustituye los suyos, y Deshacer los recupera.</translation>
    </message>
    <message>
        <source>Save a &amp;copy…</source>
        <extracomment>lesson_files.cpp</extracomment>
        <translation>Guardar una &amp;copia…</translation>
    </message>
    <message>
        <source>&amp;Reload</source>
        <extracomment>lesson_files.cpp</extracomment>
        <translation>&amp;Recargar</translation>
    </message>
    <message>
        <source>&amp;Overwrite</source>
        <extracomment>lesson_files.cpp</extracomment>
        <translation>&amp;Sobrescribir</translation>
    </message>
    <message>
        <source>Saving writes %1, from the command line, into every page of %2.</source>
        <extracomment>lesson_files.cpp</extracomment>
        <translation>Al guardar se escribe %1, de la línea de órdenes, en todas las páginas de %2.</translation>
    </message>
    <message>
        <source>&amp;Write it into the lesson</source>
        <extracomment>lesson_files.cpp</extracomment>
        <translation>&amp;Escribirlo en la lección</translation>
    </message>
    <message>
        <source>lesson</source>
        <extracomment>lesson_files.cpp</extracomment>
        <translation>lección</translation>
    </message>
    <message>
        <source>%1 (copy)</source>
        <extracomment>lesson_files.cpp</extracomment>
        <translation>%1 (copia)</translation>
    </message>
    <message>
        <source>Save the lesson</source>
        <extracomment>lesson_files.cpp</extracomment>
        <translation>Guardar la lección</translation>
    </message>
    <message>
        <source>None yet</source>
        <extracomment>lesson_files.cpp</extracomment>
        <translation>Aún no hay</translation>
    </message>
    <message>
        <source>Unsaved work would not survive a crash, for no copy of it could be kept. %1</source>
        <extracomment>lesson_files.cpp</extracomment>
        <translation>El trabajo sin guardar no sobreviviría a un fallo, pues no se pudo conservar una copia. %1</translation>
    </message>
    <message>
        <source>an untitled lesson</source>
        <extracomment>lesson_files.cpp</extracomment>
        <translation>una lección sin título</translation>
    </message>
    <message>
        <source>RootLens was stopped with work on %1 unsaved (%2).</source>
        <extracomment>lesson_files.cpp</extracomment>
        <translation>RootLens se detuvo con trabajo sin guardar en %1 (%2).</translation>
    </message>
    <message>
        <source>Work on %1 was left unsaved on the computer “%3” (%2).</source>
        <extracomment>lesson_files.cpp</extracomment>
        <translation>Quedó trabajo sin guardar en %1, en el equipo “%3” (%2).</translation>
    </message>
    <message>
        <source>Restore it</source>
        <extracomment>lesson_files.cpp</extracomment>
        <translation>Recuperarlo</translation>
    </message>
    <message>
        <source>Discard it</source>
        <extracomment>lesson_files.cpp</extracomment>
        <translation>Descartarlo</translation>
    </message>
    <message>
        <source>a range needs both ends, with “min” below “max”.</source>
        <extracomment>lesson_reader.cpp</extracomment>
        <translation>un rango necesita sus dos extremos, con “min” menor que “max”.</translation>
    </message>
    <message>
        <source>an object in braces is needed here.</source>
        <extracomment>lesson_reader.cpp</extracomment>
        <translation>aquí hace falta un objeto entre llaves.</translation>
    </message>
    <message>
        <source>“left” must be below “right”, and “bottom” below “top”.</source>
        <extracomment>lesson_reader.cpp</extracomment>
        <translation>“left” debe ser menor que “right”, y “bottom” menor que “top”.</translation>
    </message>
    <message>
        <source>it lists more than %1 methods, which is the limit.</source>
        <extracomment>lesson_reader.cpp</extracomment>
        <translation>enumera más de %1 métodos, que es el límite.</translation>
    </message>
    <message>
        <source>a whole number from 0 to 10,000, or “last”, is needed here.</source>
        <extracomment>lesson_reader.cpp</extracomment>
        <translation>aquí hace falta un entero de 0 a 10&#xa0;000, o “last”.</translation>
    </message>
    <message>
        <source>each is “hidden”, or two numbers in square brackets.</source>
        <extracomment>lesson_reader.cpp</extracomment>
        <translation>cada uno es “hidden”, o dos números entre corchetes.</translation>
    </message>
    <message>
        <source>Page %1</source>
        <extracomment>lesson_reader.cpp</extracomment>
        <translation>Página %1</translation>
    </message>
    <message>
        <source>it is missing.</source>
        <extracomment>lesson_reader.cpp
----------
object_reader.cpp</extracomment>
        <translation>falta.</translation>
    </message>
    <message>
        <source>it is missing. A page of text alone needs version 2.</source>
        <extracomment>lesson_reader.cpp</extracomment>
        <translation>falta. Una página solo de texto necesita la versión 2.</translation>
    </message>
    <message>
        <source>The lesson</source>
        <extracomment>lesson_reader.cpp</extracomment>
        <translation>La lección</translation>
    </message>
    <message>
        <source>this is not a RootLens lesson.</source>
        <extracomment>lesson_reader.cpp</extracomment>
        <translation>esto no es una lección de RootLens.</translation>
    </message>
    <message>
        <source>version %1 needs a newer RootLens; this one reads up to version %2.</source>
        <extracomment>lesson_reader.cpp</extracomment>
        <translation>la versión %1 necesita un RootLens más reciente; este lee hasta la versión %2.</translation>
    </message>
    <message>
        <source>there is no version %1.</source>
        <extracomment>lesson_reader.cpp</extracomment>
        <translation>no existe la versión %1.</translation>
    </message>
    <message>
        <source>a list of at least one page is needed here.</source>
        <extracomment>lesson_reader.cpp</extracomment>
        <translation>aquí hace falta una lista con al menos una página.</translation>
    </message>
    <message>
        <source>there are more than 1,000 pages, which is the limit.</source>
        <extracomment>lesson_reader.cpp</extracomment>
        <translation>hay más de 1000 páginas, que es el límite.</translation>
    </message>
    <message>
        <source>The file is larger than 5 MB, which is the limit for a lesson.</source>
        <extracomment>lesson_reader.cpp</extracomment>
        <translation>El archivo ocupa más de 5 MB, que es el límite de una lección.</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <extracomment>spreadsheet.cpp
----------
lesson_reader.cpp</extracomment>
        <translation>El archivo está vacío.</translation>
    </message>
    <message>
        <source>Line %1 is not valid JSON: %2.</source>
        <extracomment>lesson_reader.cpp</extracomment>
        <translation>La línea %1 no es JSON válido: %2.</translation>
    </message>
    <message>
        <source>Each \n is read as a line break, though one may start a command such as \ne. For the command, double the backslash.</source>
        <extracomment>lesson_reader.cpp</extracomment>
        <translation>Cada \n se lee como salto de línea, aunque alguno podría iniciar una orden como \ne. Para la orden, duplique la barra inversa.</translation>
    </message>
    <message>
        <source>Line %1 is not UTF-8 or UTF-16 text. Save the file as UTF-8.</source>
        <extracomment>lesson_reader.cpp</extracomment>
        <translation>La línea %1 no es texto UTF-8 ni UTF-16. Guarde el archivo en UTF-8.</translation>
    </message>
    <message>
        <source>“%” could be a percentage or a remainder. Write /100 or mod(a, b).</source>
        <extracomment>lexer.cpp</extracomment>
        <translation>“%” puede ser un porcentaje o un resto. Escriba /100 o mod(a, b).</translation>
    </message>
    <message>
        <source>Only finite numbers and finite sums can be read.</source>
        <extracomment>lexer.cpp</extracomment>
        <translation>Solo se pueden leer números finitos y sumas finitas.</translation>
    </message>
    <message>
        <source>“±” makes two formulas. Choose + or −.</source>
        <extracomment>lexer.cpp</extracomment>
        <translation>“±” da dos fórmulas. Elija + o −.</translation>
    </message>
    <message>
        <source>“%1” has no meaning in a formula. Remove it.</source>
        <extracomment>lexer.cpp</extracomment>
        <translation>“%1” no significa nada en una fórmula. Quítelo.</translation>
    </message>
    <message>
        <source>A backslash must start a LaTeX command. For division, write /.</source>
        <extracomment>lexer.cpp</extracomment>
        <translation>Una barra inversa debe iniciar una orden de LaTeX. Para dividir, escriba /.</translation>
    </message>
    <message>
        <source>Of LaTeX&apos;s environments, only “cases” and “equation” can be read.</source>
        <extracomment>lexer.cpp</extracomment>
        <translation>De los entornos de LaTeX, solo se leen “cases” y “equation”.</translation>
    </message>
    <message>
        <source>The command \%1 is not known here. Write that part without it.</source>
        <extracomment>lexer.cpp</extracomment>
        <translation>Aquí no se conoce la orden \%1. Escriba esa parte sin ella.</translation>
    </message>
    <message>
        <source>the bracket that ends at $%1$ holds no sign change</source>
        <extracomment>loop.h</extracomment>
        <translation>el intervalo que acaba en $%1$ no contiene ningún cambio de signo</translation>
    </message>
    <message>
        <source>The output could not be written.</source>
        <extracomment>main.cpp</extracomment>
        <translation>No se pudo escribir la salida.</translation>
    </message>
    <message>
        <source>%1 Default: %2.</source>
        <extracomment>main.cpp</extracomment>
        <translation>%1 Por omisión: %2.</translation>
    </message>
    <message>
        <source>RootLens shows root-finding methods at work, step by step.

  rootlens [FORMULA | LESSON] [problem] [page] [--present]
  rootlens solve FORMULA [problem] [table] [--compare LIST] [--relative-error]
           [--columns KEYS]
  rootlens export FORMULA|LESSON [problem] [page] --output FILE [picture]
           [--step all|beats] [--worked] [--no-heading]
           [--from A --to B [--count N]]
  rootlens sweep FORMULA [problem] --from A --to B --count N [table]
  rootlens follow FORMULA [problem] --parameter NAME --from A --to B
           [--count N] [table]
  rootlens roots FORMULA [problem] --from A --to B [table]
  rootlens paper [--delta D] [--beta B] [--power-limit L] [--fit exact] [table]
           [--output FILE [--figure 1|2|3|all|order] [picture]]
  rootlens lesson FORMULA [problem] [page] [--title TEXT] [--notes TEXT]
           --output FILE.rootlens
  rootlens examples [--output FOLDER]
  rootlens worksheet FORMULA|LESSON [problem] [variants] --variants N
           --output FILE [--key] [--first-row] [--paper a4|letter]
           [--title TEXT] [--question TEXT] [--page N]
  rootlens check FORMULA|LESSON [problem] [variants] [table] [--page N]
           --answers &quot;3.5; 2.607&quot; [--variant N] | --class FILE.csv [--output FILE]

Problem:
%2  --set a=2              A parameter&apos;s value. It may be repeated.
Page:
  --figure %4
  --step K|last, --show &quot;1-3, last&quot;, --beats, --predict, --sliders, --full
  --compare LIST, --pick N, --against steps|evaluations|error, --parameter NAME
  --view L:R:B:T, --xlabel TEXT, --ylabel TEXT, --line-width W
Variants:
  --set a=3..60, --set &quot;a=2;3;5&quot;, --set x0=1.0..2.5, --seed S
  A worksheet ends in .pdf, .tex, .html or .xml (Moodle); its key also in .csv
  or .json.

Table:
  --format table|json|csv|tsv|latex|markdown, --digits N, --decimal-comma
  KEYS, parted by commas: k, n, x, f, a, b, fa, fb, width, derivative, step,
  ea, ea-relative, ea-percent, et, et-relative, et-percent, digits, ratio, order,
  evaluations, and the method&apos;s own; or a preset: burden-faires, chapra-canale.
  The window, export and lesson take --columns and --digits too.
Picture:
  FILE ends in .png, .svg, .pdf, .gif, .tex or .html
  --size 1600x900, --scale 1, --theme light|dark|print, --transparent
  On paper: --size 16cmx9cm|6inx4in|beamer|beamer-169|a4|letter|column,
  and --text-size POINTS
LIST is methods parted by commas, each with any settings: newton,three-point:power=1
A method of your own is listed with its formula, as in custom:x-2*f/f&apos;

Methods: %1.
Any command takes --language CODE, one of: %3.

Exit status: 0 done (for solve: a root, or all the steps of --iterations);
1 solve found no root, or check a wrong answer;
2 bad input, or a file was not written.
</source>
        <extracomment>main.cpp</extracomment>
        <translation>RootLens muestra, paso a paso, los métodos para hallar raíces.

  rootlens [FÓRMULA | LECCIÓN] [problema] [página] [--present]
  rootlens solve FÓRMULA [problema] [tabla] [--compare LISTA] [--relative-error]
           [--columns CLAVES]
  rootlens export FÓRMULA|LECCIÓN [problema] [página] --output ARCHIVO [imagen]
           [--step all|beats] [--worked] [--no-heading]
           [--from A --to B [--count N]]
  rootlens sweep FÓRMULA [problema] --from A --to B --count N [tabla]
  rootlens follow FÓRMULA [problema] --parameter NOMBRE --from A --to B
           [--count N] [tabla]
  rootlens roots FÓRMULA [problema] --from A --to B [tabla]
  rootlens paper [--delta D] [--beta B] [--power-limit L] [--fit exact] [tabla]
           [--output ARCHIVO [--figure 1|2|3|all|order] [imagen]]
  rootlens lesson FÓRMULA [problema] [página] [--title TEXTO] [--notes TEXTO]
           --output ARCHIVO.rootlens
  rootlens examples [--output CARPETA]
  rootlens worksheet FÓRMULA|LECCIÓN [problema] [variantes] --variants N
           --output ARCHIVO [--key] [--first-row] [--paper a4|letter]
           [--title TEXTO] [--question TEXTO] [--page N]
  rootlens check FÓRMULA|LECCIÓN [problema] [variantes] [tabla] [--page N]
           --answers &quot;3.5; 2.607&quot; [--variant N] | --class ARCHIVO.csv [--output ARCHIVO]

Problema:
%2  --set a=2              El valor de un parámetro. Puede repetirse.
Página:
  --figure %4
  --step K|last, --show &quot;1-3, last&quot;, --beats, --predict, --sliders, --full
  --compare LISTA, --pick N, --against steps|evaluations|error, --parameter NOMBRE
  --view L:R:B:T, --xlabel TEXTO, --ylabel TEXTO, --line-width W
Variantes:
  --set a=3..60, --set &quot;a=2;3;5&quot;, --set x0=1.0..2.5, --seed S
  Una hoja acaba en .pdf, .tex, .html o .xml (Moodle); su solucionario, también
  en .csv o .json.

Tabla:
  --format table|json|csv|tsv|latex|markdown, --digits N, --decimal-comma
  CLAVES, entre comas: k, n, x, f, a, b, fa, fb, width, derivative, step,
  ea, ea-relative, ea-percent, et, et-relative, et-percent, digits, ratio, order,
  evaluations, y las del método; o un modelo: burden-faires, chapra-canale.
  La ventana, export y lesson también admiten --columns y --digits.
Imagen:
  ARCHIVO acaba en .png, .svg, .pdf, .gif, .tex o .html
  --size 1600x900, --scale 1, --theme light|dark|print, --transparent
  En papel: --size 16cmx9cm|6inx4in|beamer|beamer-169|a4|letter|column,
  y --text-size PUNTOS
LISTA son métodos entre comas, con sus ajustes: newton,three-point:power=1
Un método propio se indica con su fórmula, como en custom:x-2*f/f&apos;

Métodos: %1.
Toda orden admite --language CÓDIGO, uno de: %3.

Estado de salida: 0 hecho (en solve: una raíz, o todos los pasos de --iterations);
1 solve no halló raíz, o check halló una respuesta incorrecta;
2 entrada errónea, o no se escribió un archivo.
</translation>
    </message>
    <message>
        <source>Pointer and pen</source>
        <extracomment>main_window.cpp</extracomment>
        <translation>Puntero y lápiz</translation>
    </message>
    <message>
        <source>The column begins with the start, which is not marked.</source>
        <extracomment>marking.cpp</extracomment>
        <translation>La columna empieza por el inicio, que no se corrige.</translation>
    </message>
    <message>
        <source>The stopping rule is first met at step %1, and these answers end at step %2.</source>
        <extracomment>marking.cpp</extracomment>
        <translation>El criterio de parada se cumple por primera vez en el paso %1, y estas respuestas acaban en el paso %2.</translation>
    </message>
    <message>
        <source>That is the estimate of a later step: one was passed over.</source>
        <extracomment>marking.cpp</extracomment>
        <translation>Esa es la aproximación de un paso posterior: se saltó uno.</translation>
    </message>
    <message>
        <source>This is not a number.</source>
        <extracomment>marking.cpp</extracomment>
        <translation>Esto no es un número.</translation>
    </message>
    <message>
        <source>Right.</source>
        <extracomment>marking.cpp
----------
moodle_quiz.cpp</extracomment>
        <translation>Correcto.</translation>
    </message>
    <message>
        <source>The step is right, but rounding along the way has changed the last digits.</source>
        <extracomment>marking.cpp</extracomment>
        <translation>El paso es correcto, pero el redondeo intermedio ha cambiado las últimas cifras.</translation>
    </message>
    <message>
        <source>Wrong, but correct from your $%1$.</source>
        <extracomment>marking.cpp</extracomment>
        <translation>Incorrecto, pero bien calculado a partir de su $%1$.</translation>
    </message>
    <message>
        <source>Wrong. %1</source>
        <extracomment>marking.cpp</extracomment>
        <translation>Incorrecto. %1</translation>
    </message>
    <message>
        <source>Wrong: no step can be made from $%1$.</source>
        <extracomment>marking.cpp</extracomment>
        <translation>Incorrecto: desde $%1$ no se puede dar ningún paso.</translation>
    </message>
    <message>
        <source>Too rough: give at least three significant digits.</source>
        <extracomment>marking.cpp</extracomment>
        <translation>Demasiado impreciso: dé al menos tres cifras significativas.</translation>
    </message>
    <message>
        <source>Wrong. From your $%1$ the step gives $%2$.</source>
        <extracomment>marking.cpp</extracomment>
        <translation>Incorrecto. A partir de su $%1$ el paso da $%2$.</translation>
    </message>
    <message>
        <source>Wrong.</source>
        <extracomment>marking.cpp</extracomment>
        <translation>Incorrecto.</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <extracomment>menus.cpp</extracomment>
        <translation>&amp;Archivo</translation>
    </message>
    <message>
        <source>&amp;New</source>
        <extracomment>menus.cpp</extracomment>
        <translation>&amp;Nuevo</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <extracomment>menus.cpp</extracomment>
        <translation>&amp;Abrir…</translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <extracomment>menus.cpp</extracomment>
        <translation>Abrir &amp;reciente</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <extracomment>menus.cpp</extracomment>
        <translation>&amp;Guardar</translation>
    </message>
    <message>
        <source>Save &amp;as…</source>
        <extracomment>menus.cpp</extracomment>
        <translation>Guardar &amp;como…</translation>
    </message>
    <message>
        <source>Ctrl+Shift+S</source>
        <extracomment>menus.cpp</extracomment>
        <translation>Ctrl+Shift+S</translation>
    </message>
    <message>
        <source>&amp;Export…</source>
        <extracomment>menus.cpp</extracomment>
        <translation>&amp;Exportar…</translation>
    </message>
    <message>
        <source>Ctrl+E</source>
        <extracomment>menus.cpp</extracomment>
        <translation>Ctrl+E</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <extracomment>menus.cpp</extracomment>
        <translation>&amp;Salir</translation>
    </message>
    <message>
        <source>Ctrl+Q</source>
        <extracomment>menus.cpp</extracomment>
        <translation>Ctrl+Q</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <extracomment>menus.cpp</extracomment>
        <translation>&amp;Editar</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <extracomment>menus.cpp</extracomment>
        <translation>&amp;Deshacer</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <extracomment>menus.cpp</extracomment>
        <translation>&amp;Rehacer</translation>
    </message>
    <message>
        <source>Ctrl+Shift+Z</source>
        <extracomment>menus.cpp</extracomment>
        <translation>Ctrl+Shift+Z</translation>
    </message>
    <message>
        <source>Ctrl+Y</source>
        <extracomment>menus.cpp</extracomment>
        <translation>Ctrl+Y</translation>
    </message>
    <message>
        <source>Type a &amp;formula</source>
        <extracomment>menus.cpp</extracomment>
        <translation>Escribir una &amp;fórmula</translation>
    </message>
    <message>
        <source>Ctrl+L</source>
        <extracomment>menus.cpp</extracomment>
        <translation>Ctrl+L</translation>
    </message>
    <message>
        <source>Give a &amp;name a value</source>
        <extracomment>menus.cpp</extracomment>
        <translation>Dar valor a un &amp;nombre</translation>
    </message>
    <message>
        <source>&amp;Copy the figure</source>
        <extracomment>menus.cpp</extracomment>
        <translation>&amp;Copiar la figura</translation>
    </message>
    <message>
        <source>Ctrl+Shift+C</source>
        <extracomment>menus.cpp</extracomment>
        <translation>Ctrl+Shift+C</translation>
    </message>
    <message>
        <source>Copy the &amp;table</source>
        <extracomment>menus.cpp</extracomment>
        <translation>Copiar la &amp;tabla</translation>
    </message>
    <message>
        <source>Ctrl+Shift+T</source>
        <extracomment>menus.cpp</extracomment>
        <translation>Ctrl+Shift+T</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <extracomment>view_menu.cpp</extracomment>
        <translation>&amp;Ver</translation>
    </message>
    <message>
        <source>&amp;Present</source>
        <extracomment>view_menu.cpp</extracomment>
        <translation>&amp;Presentar</translation>
    </message>
    <message>
        <source>Shift+F5</source>
        <extracomment>view_menu.cpp</extracomment>
        <translation>Shift+F5</translation>
    </message>
    <message>
        <source>&amp;Follow the step</source>
        <extracomment>view_menu.cpp</extracomment>
        <translation>&amp;Seguir el paso</translation>
    </message>
    <message>
        <source>Ctrl+0</source>
        <extracomment>view_menu.cpp</extracomment>
        <translation>Ctrl+0</translation>
    </message>
    <message>
        <source>Show the &amp;whole run</source>
        <extracomment>view_menu.cpp</extracomment>
        <translation>Ver &amp;toda la iteración</translation>
    </message>
    <message>
        <source>Ctrl+9</source>
        <extracomment>view_menu.cpp</extracomment>
        <translation>Ctrl+9</translation>
    </message>
    <message>
        <source>&amp;Least squares</source>
        <extracomment>least_squares.cpp</extracomment>
        <translation>&amp;Mínimos cuadrados</translation>
    </message>
    <message>
        <source>Root &amp;against a parameter</source>
        <extracomment>branch.cpp</extracomment>
        <translation>Raíz &amp;frente a un parámetro</translation>
    </message>
    <message>
        <source>Work the step in &amp;detail</source>
        <extracomment>menus.cpp</extracomment>
        <translation>El paso en &amp;detalle</translation>
    </message>
    <message>
        <source>Ctrl+7</source>
        <extracomment>menus.cpp</extracomment>
        <translation>Ctrl+7</translation>
    </message>
    <message>
        <source>A&amp;xes and lines…</source>
        <extracomment>view_menu.cpp</extracomment>
        <translation>E&amp;jes y líneas…</translation>
    </message>
    <message>
        <source>Zoom &amp;in</source>
        <extracomment>view_menu.cpp</extracomment>
        <translation>&amp;Ampliar</translation>
    </message>
    <message>
        <source>Ctrl++</source>
        <extracomment>view_menu.cpp</extracomment>
        <translation>Ctrl++</translation>
    </message>
    <message>
        <source>Ctrl+=</source>
        <extracomment>view_menu.cpp</extracomment>
        <translation>Ctrl+=</translation>
    </message>
    <message>
        <source>Zoom &amp;out</source>
        <extracomment>view_menu.cpp</extracomment>
        <translation>A&amp;lejar</translation>
    </message>
    <message>
        <source>Ctrl+-</source>
        <extracomment>view_menu.cpp</extracomment>
        <translation>Ctrl+-</translation>
    </message>
    <message>
        <source>&amp;Glide between steps</source>
        <extracomment>menus.cpp</extracomment>
        <translation>Transición s&amp;uave entre pasos</translation>
    </message>
    <message>
        <source>&amp;Settings of the method</source>
        <extracomment>view_menu.cpp</extracomment>
        <translation>Ajustes del método</translation>
    </message>
    <message>
        <source>Ctrl+,</source>
        <extracomment>view_menu.cpp</extracomment>
        <translation>Ctrl+,</translation>
    </message>
    <message>
        <source>S&amp;trips of starts</source>
        <extracomment>view_menu.cpp</extracomment>
        <translation>Franjas de inicios</translation>
    </message>
    <message>
        <source>Ctrl+T</source>
        <extracomment>view_menu.cpp</extracomment>
        <translation>Ctrl+T</translation>
    </message>
    <message>
        <source>&amp;Relative error in the table</source>
        <extracomment>view_menu.cpp</extracomment>
        <translation>&amp;Error relativo en la tabla</translation>
    </message>
    <message>
        <source>All methods &amp;on one plot</source>
        <extracomment>overlay.cpp</extracomment>
        <translation>Todos los métodos en una &amp;gráfica</translation>
    </message>
    <message>
        <source>&amp;Convergence</source>
        <extracomment>convergence.cpp</extracomment>
        <translation>&amp;Convergencia</translation>
    </message>
    <message>
        <source>Ta&amp;ble</source>
        <extracomment>table.cpp</extracomment>
        <translation>Ta&amp;bla</translation>
    </message>
    <message>
        <source>Wh&amp;ere each start ends</source>
        <extracomment>basins.cpp</extracomment>
        <translation>Dónde acaba cada inicio</translation>
    </message>
    <message>
        <source>T&amp;he search for all roots</source>
        <extracomment>root_search.cpp</extracomment>
        <translation>La bús&amp;queda de todas las raíces</translation>
    </message>
    <message>
        <source>Fi&amp;nd all roots</source>
        <extracomment>view_menu.cpp</extracomment>
        <translation>&amp;Hallar todas las raíces</translation>
    </message>
    <message>
        <source>Ctrl+F</source>
        <extracomment>view_menu.cpp</extracomment>
        <translation>Ctrl+F</translation>
    </message>
    <message>
        <source>Start near the next root</source>
        <extracomment>view_menu.cpp</extracomment>
        <translation>Empezar cerca de la siguiente raíz</translation>
    </message>
    <message>
        <source>Ctrl+Shift+F</source>
        <extracomment>view_menu.cpp</extracomment>
        <translation>Ctrl+Shift+F</translation>
    </message>
    <message>
        <source>Work the next &amp;method</source>
        <extracomment>menus.cpp</extracomment>
        <translation>Detallar el siguie&amp;nte método</translation>
    </message>
    <message>
        <source>T&amp;heme</source>
        <extracomment>view_menu.cpp</extracomment>
        <translation>Tema</translation>
    </message>
    <message>
        <source>As the &amp;system</source>
        <extracomment>view_menu.cpp</extracomment>
        <translation>Como el &amp;sistema</translation>
    </message>
    <message>
        <source>&amp;Light</source>
        <extracomment>view_menu.cpp</extracomment>
        <translation>&amp;Claro</translation>
    </message>
    <message>
        <source>&amp;Dark</source>
        <extracomment>view_menu.cpp</extracomment>
        <translation>&amp;Oscuro</translation>
    </message>
    <message>
        <source>&amp;Print</source>
        <extracomment>view_menu.cpp</extracomment>
        <translation>&amp;Impresión</translation>
    </message>
    <message>
        <source>Lang&amp;uage</source>
        <extracomment>view_menu.cpp</extracomment>
        <translation>&amp;Idioma (language)</translation>
    </message>
    <message>
        <source>&amp;Step</source>
        <extracomment>menus.cpp</extracomment>
        <translation>&amp;Paso</translation>
    </message>
    <message>
        <source>&amp;Next</source>
        <extracomment>menus.cpp</extracomment>
        <translation>&amp;Siguiente</translation>
    </message>
    <message>
        <source>&amp;Previous</source>
        <extracomment>menus.cpp</extracomment>
        <translation>&amp;Anterior</translation>
    </message>
    <message>
        <source>&amp;First</source>
        <extracomment>menus.cpp</extracomment>
        <translation>&amp;Primero</translation>
    </message>
    <message>
        <source>Ctrl+Home</source>
        <extracomment>menus.cpp</extracomment>
        <translation>Ctrl+Home</translation>
    </message>
    <message>
        <source>&amp;Last</source>
        <extracomment>menus.cpp</extracomment>
        <translation>Ú&amp;ltimo</translation>
    </message>
    <message>
        <source>Ctrl+End</source>
        <extracomment>menus.cpp</extracomment>
        <translation>Ctrl+End</translation>
    </message>
    <message>
        <source>Pl&amp;ay or pause</source>
        <extracomment>menus.cpp</extracomment>
        <translation>&amp;Reproducir o pausar</translation>
    </message>
    <message>
        <source>Ctrl+Space</source>
        <extracomment>menus.cpp</extracomment>
        <translation>Ctrl+Space</translation>
    </message>
    <message>
        <source>Advance by &amp;beat</source>
        <extracomment>menus.cpp</extracomment>
        <translation>Avanzar por par&amp;tes</translation>
    </message>
    <message>
        <source>Ctrl+B</source>
        <extracomment>menus.cpp</extracomment>
        <translation>Ctrl+B</translation>
    </message>
    <message>
        <source>Predict, then &amp;reveal</source>
        <extracomment>menus.cpp</extracomment>
        <translation>Predecir y luego &amp;mostrar</translation>
    </message>
    <message>
        <source>Ctrl+R</source>
        <extracomment>menus.cpp</extracomment>
        <translation>Ctrl+R</translation>
    </message>
    <message>
        <source>&amp;Lesson</source>
        <extracomment>menus.cpp</extracomment>
        <translation>&amp;Lección</translation>
    </message>
    <message>
        <source>&amp;Edit pages and notes</source>
        <extracomment>menus.cpp</extracomment>
        <translation>&amp;Editar páginas y notas</translation>
    </message>
    <message>
        <source>Ctrl+P</source>
        <extracomment>menus.cpp</extracomment>
        <translation>Ctrl+P</translation>
    </message>
    <message>
        <source>&amp;Add a page</source>
        <extracomment>menus.cpp</extracomment>
        <translation>&amp;Añadir una página</translation>
    </message>
    <message>
        <source>Ctrl+M</source>
        <extracomment>menus.cpp</extracomment>
        <translation>Ctrl+M</translation>
    </message>
    <message>
        <source>&amp;Next page</source>
        <extracomment>menus.cpp</extracomment>
        <translation>Página &amp;siguiente</translation>
    </message>
    <message>
        <source>Ctrl+PgDown</source>
        <extracomment>menus.cpp</extracomment>
        <translation>Ctrl+PgDown</translation>
    </message>
    <message>
        <source>&amp;Previous page</source>
        <extracomment>menus.cpp</extracomment>
        <translation>Página a&amp;nterior</translation>
    </message>
    <message>
        <source>Ctrl+PgUp</source>
        <extracomment>menus.cpp</extracomment>
        <translation>Ctrl+PgUp</translation>
    </message>
    <message>
        <source>E&amp;xamples</source>
        <extracomment>menus.cpp</extracomment>
        <translation>E&amp;jemplos</translation>
    </message>
    <message>
        <source>&amp;Gallery of lessons…</source>
        <extracomment>menus.cpp</extracomment>
        <translation>&amp;Galería de lecciones…</translation>
    </message>
    <message>
        <source>Ctrl+G</source>
        <extracomment>menus.cpp</extracomment>
        <translation>Ctrl+G</translation>
    </message>
    <message>
        <source>The &amp;paper, computed afresh</source>
        <extracomment>menus.cpp</extracomment>
        <translation>El &amp;artículo, calculado de nuevo</translation>
    </message>
    <message>
        <source>Ctrl+Shift+P</source>
        <extracomment>menus.cpp</extracomment>
        <translation>Ctrl+Shift+P</translation>
    </message>
    <message>
        <source>Home&amp;work</source>
        <extracomment>menus.cpp</extracomment>
        <translation>&amp;Tareas</translation>
    </message>
    <message>
        <source>&amp;Check my work…</source>
        <extracomment>menus.cpp</extracomment>
        <translation>&amp;Comprobar mi trabajo…</translation>
    </message>
    <message>
        <source>Ctrl+K</source>
        <extracomment>menus.cpp</extracomment>
        <translation>Ctrl+K</translation>
    </message>
    <message>
        <source>Make a &amp;worksheet…</source>
        <extracomment>menus.cpp</extracomment>
        <translation>Crear una &amp;hoja de ejercicios…</translation>
    </message>
    <message>
        <source>&amp;Mark a class…</source>
        <extracomment>menus.cpp</extracomment>
        <translation>Corregir una c&amp;lase…</translation>
    </message>
    <message>
        <source>Answers: a row for each student, with “variant”, “x1”, “x2” and so on</source>
        <extracomment>menus.cpp</extracomment>
        <translation>Respuestas: una fila por estudiante, con “variante”, “x1”, “x2”, etc.</translation>
    </message>
    <message>
        <source>Spreadsheets (*.csv *.tsv *.txt)</source>
        <extracomment>menus.cpp</extracomment>
        <translation>Hojas de cálculo (*.csv *.tsv *.txt)</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <extracomment>menus.cpp</extracomment>
        <translation>A&amp;yuda</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <extracomment>menus.cpp</extracomment>
        <translation>&amp;Manual (en inglés)</translation>
    </message>
    <message>
        <source>&amp;Keys</source>
        <extracomment>menus.cpp</extracomment>
        <translation>&amp;Teclas</translation>
    </message>
    <message>
        <source>Ctrl+/</source>
        <extracomment>menus.cpp</extracomment>
        <translation>Ctrl+/</translation>
    </message>
    <message>
        <source>&amp;About RootLens</source>
        <extracomment>menus.cpp</extracomment>
        <translation>&amp;Acerca de RootLens</translation>
    </message>
    <message>
        <source>%1, %2 digits chopped</source>
        <extracomment>method.cpp</extracomment>
        <translation>%1, %2 cifras truncadas</translation>
    </message>
    <message>
        <source>%1, %2 digits</source>
        <extracomment>method.cpp</extracomment>
        <translation>%1, %2 cifras</translation>
    </message>
    <message>
        <source>Stretch Newton&apos;s step</source>
        <extracomment>modified_newton.cpp</extracomment>
        <translation>Estirar el paso de Newton</translation>
    </message>
    <message>
        <source>$m$ is negative, so the step goes against the tangent.</source>
        <extracomment>modified_newton.cpp</extracomment>
        <translation>$m$ es negativo, así que el paso va contra la tangente.</translation>
    </message>
    <message>
        <source>$m$ estimates the root&apos;s multiplicity. The step is $m$ times Newton&apos;s.</source>
        <extracomment>modified_newton.cpp</extracomment>
        <translation>$m$ estima la multiplicidad de la raíz. El paso es $m$ veces el de Newton.</translation>
    </message>
    <message>
        <source>slope $f&apos;/m$</source>
        <extracomment>modified_newton.cpp</extracomment>
        <translation>pendiente $f&apos;/m$</translation>
    </message>
    <message>
        <source>Modified Newton</source>
        <extracomment>modified_newton.cpp</extracomment>
        <translation>Newton modificado</translation>
    </message>
    <message>
        <source>The second point is $z=x+\delta x$, with $\delta=%1$.</source>
        <extracomment>modified_secant.cpp</extracomment>
        <translation>El segundo punto es $z=x+\delta x$, con $\delta=%1$.</translation>
    </message>
    <message>
        <source>$\delta$ is a fraction of $x$: the second point is $x+\delta x$, not $x+\delta$.</source>
        <extracomment>modified_secant.cpp</extracomment>
        <translation>$\delta$ es una fracción de $x$: el segundo punto es $x+\delta x$, no $x+\delta$.</translation>
    </message>
    <message>
        <source>Modified secant</source>
        <extracomment>modified_secant.cpp</extracomment>
        <translation>Secante modificada</translation>
    </message>
    <message>
        <source>at $%1$, the second point $x+\delta x$ is the same point, so there is no chord</source>
        <extracomment>modified_secant.cpp</extracomment>
        <translation>en $%1$, el segundo punto $x+\delta x$ es el mismo punto, y no hay cuerda</translation>
    </message>
    <message>
        <source>from $%1$, the second point $x+\delta x$ lies where $f$ has no finite value</source>
        <extracomment>modified_secant.cpp</extracomment>
        <translation>desde $%1$, el segundo punto $x+\delta x$ cae donde $f$ no tiene valor finito</translation>
    </message>
    <message>
        <source>the chord from $%1$ to $x+\delta x$ is flat, so it never meets the axis</source>
        <extracomment>modified_secant.cpp</extracomment>
        <translation>la cuerda de $%1$ a $x+\delta x$ es horizontal, y nunca corta el eje</translation>
    </message>
    <message>
        <source>Worksheet</source>
        <extracomment>moodle_quiz.cpp
----------
sheet.cpp
----------
worksheet.cpp</extracomment>
        <translation>Hoja de ejercicios</translation>
    </message>
    <message>
        <source>Exercise %1, step %2, variant %3</source>
        <extracomment>moodle_quiz.cpp</extracomment>
        <translation>Ejercicio %1, paso %2, variante %3</translation>
    </message>
    <message>
        <source>Exercise %1, step %2</source>
        <extracomment>moodle_quiz.cpp</extracomment>
        <translation>Ejercicio %1, paso %2</translation>
    </message>
    <message>
        <source>That is $%1$: one more step is needed.</source>
        <extracomment>moodle_quiz.cpp</extracomment>
        <translation>Eso es $%1$: falta un paso.</translation>
    </message>
    <message>
        <source>That is $%1$: it is one step too many.</source>
        <extracomment>moodle_quiz.cpp</extracomment>
        <translation>Eso es $%1$: sobra un paso.</translation>
    </message>
    <message>
        <source>Wrong. Compare your sums with the worked step.</source>
        <extracomment>moodle_quiz.cpp</extracomment>
        <translation>Incorrecto. Compare sus cuentas con el paso resuelto.</translation>
    </message>
    <message>
        <source>Find $%1$, the estimate of step %2.</source>
        <extracomment>moodle_quiz.cpp</extracomment>
        <translation>Halle $%1$, la aproximación del paso %2.</translation>
    </message>
    <message>
        <source>parabola</source>
        <extracomment>muller.cpp</extracomment>
        <translation>parábola</translation>
    </message>
    <message>
        <source>Draw the parabola</source>
        <extracomment>muller.cpp</extracomment>
        <translation>Trazar la parábola</translation>
    </message>
    <message>
        <source>Of its two zeros, take the one nearer $%1$.</source>
        <extracomment>muller.cpp</extracomment>
        <translation>De sus dos ceros, se toma el más cercano a $%1$.</translation>
    </message>
    <message>
        <source>That is the parabola&apos;s other zero: give the root the sign of $b$.</source>
        <extracomment>muller.cpp</extracomment>
        <translation>Ese es el otro cero de la parábola: dé a la raíz el signo de $b$.</translation>
    </message>
    <message>
        <source>Muller</source>
        <extracomment>muller.cpp</extracomment>
        <translation>Muller</translation>
    </message>
    <message>
        <source>two of the three points coincide at $%1$</source>
        <extracomment>muller.cpp</extracomment>
        <translation>dos de los tres puntos coinciden en $%1$</translation>
    </message>
    <message>
        <source>the parabola through $%1$ and the two points before misses the axis</source>
        <extracomment>muller.cpp</extracomment>
        <translation>la parábola por $%1$ y los dos puntos anteriores no corta el eje</translation>
    </message>
    <message>
        <source>“%1” is not a function. Did you mean %2? For a product of letters, put * between them.</source>
        <extracomment>names.cpp</extracomment>
        <translation>“%1” no es una función. ¿Quiso decir %2? Para un producto de letras, ponga * entre ellas.</translation>
    </message>
    <message>
        <source>“%1” is not a known name. Give it a value, as in “where %1 = 2”, or put * between its letters.</source>
        <extracomment>names.cpp</extracomment>
        <translation>“%1” no es un nombre conocido. Dele un valor, como en “where %1 = 2”, o ponga * entre sus letras.</translation>
    </message>
    <message>
        <source>%1 is read as a Bessel function, besselj(%2, …).</source>
        <extracomment>names.cpp</extracomment>
        <translation>%1 se lee como función de Bessel, besselj(%2, …).</translation>
    </message>
    <message>
        <source>Φ is read as the normal distribution, normcdf.</source>
        <extracomment>names.cpp</extracomment>
        <translation>Φ se lee como la distribución normal, normcdf.</translation>
    </message>
    <message>
        <source>“%1” is not a known name.</source>
        <extracomment>names.cpp</extracomment>
        <translation>“%1” no es un nombre conocido.</translation>
    </message>
    <message>
        <source>%1 is read as one name. For the product of its letters, put * between them.</source>
        <extracomment>names.cpp</extracomment>
        <translation>%1 se lee como un solo nombre. Para el producto de sus letras, ponga * entre ellas.</translation>
    </message>
    <message>
        <source>A subscript is a whole number or a word, as in a_1.</source>
        <extracomment>names.cpp
----------
unknown.cpp</extracomment>
        <translation>Un subíndice es un entero o una palabra, como en a_1.</translation>
    </message>
    <message>
        <source>sideways parabola</source>
        <extracomment>step_writer.cpp</extracomment>
        <translation>parábola tumbada</translation>
    </message>
    <message>
        <source>New estimate</source>
        <extracomment>precise_words.cpp
----------
step_writer.cpp</extracomment>
        <translation>Nueva aproximación</translation>
    </message>
    <message>
        <source>$f$ has no finite value there, so the run ends.</source>
        <extracomment>step_writer.cpp</extracomment>
        <translation>Allí $f$ no tiene valor finito, y la iteración acaba.</translation>
    </message>
    <message>
        <source>$f$ comes out as exactly 0 there, so the run ends.</source>
        <extracomment>step_writer.cpp</extracomment>
        <translation>Allí $f$ da exactamente 0, y la iteración acaba.</translation>
    </message>
    <message>
        <source>$|f|$ is larger there than before.</source>
        <extracomment>step_writer.cpp</extracomment>
        <translation>Allí $|f|$ es mayor que antes.</translation>
    </message>
    <message>
        <source>$g$ has no finite value there, so the run ends.</source>
        <extracomment>step_writer.cpp</extracomment>
        <translation>Allí $g$ no tiene valor finito, y la iteración acaba.</translation>
    </message>
    <message>
        <source>The start</source>
        <extracomment>step_writer.cpp</extracomment>
        <translation>El inicio</translation>
    </message>
    <message>
        <source>The starts</source>
        <extracomment>step_writer.cpp</extracomment>
        <translation>Los inicios</translation>
    </message>
    <message>
        <source>The run begins here.</source>
        <extracomment>step_writer.cpp</extracomment>
        <translation>La iteración empieza aquí.</translation>
    </message>
    <message>
        <source>Draw the tangent</source>
        <extracomment>newton.cpp</extracomment>
        <translation>Trazar la tangente</translation>
    </message>
    <message>
        <source>The tangent stands in for $f$. Its slope is the exact derivative.</source>
        <extracomment>newton.cpp</extracomment>
        <translation>La tangente hace las veces de $f$. Su pendiente es la derivada exacta.</translation>
    </message>
    <message>
        <source>The fraction is upside down: it is $f$ over $f&apos;$.</source>
        <extracomment>newton.cpp</extracomment>
        <translation>La fracción está al revés: es $f$ entre $f&apos;$.</translation>
    </message>
    <message>
        <source>That uses the slope of the step before. Find $f&apos;$ again at each estimate.</source>
        <extracomment>newton.cpp</extracomment>
        <translation>Eso usa la pendiente del paso anterior. Calcule $f&apos;$ de nuevo en cada aproximación.</translation>
    </message>
    <message>
        <source>That uses the slope at the start. Find $f&apos;$ again at each estimate.</source>
        <extracomment>newton.cpp</extracomment>
        <translation>Eso usa la pendiente del inicio. Calcule $f&apos;$ de nuevo en cada aproximación.</translation>
    </message>
    <message>
        <source>$f$ was not divided by $f&apos;$.</source>
        <extracomment>newton.cpp</extracomment>
        <translation>No se dividió $f$ entre $f&apos;$.</translation>
    </message>
    <message>
        <source>Only $f$ is divided by $f&apos;$, not $x$ as well: mind the brackets.</source>
        <extracomment>newton.cpp</extracomment>
        <translation>Solo $f$ se divide entre $f&apos;$, no también $x$: cuidado con los paréntesis.</translation>
    </message>
    <message>
        <source>the tangent at $%1$ is flat, so it never meets the axis</source>
        <extracomment>newton.cpp</extracomment>
        <translation>la tangente en $%1$ es horizontal, y nunca corta el eje</translation>
    </message>
    <message>
        <source>$f$ has no finite slope at $%1$</source>
        <extracomment>newton.cpp</extracomment>
        <translation>$f$ no tiene pendiente finita en $%1$</translation>
    </message>
    <message>
        <source>(These notes go on. Only their first 20,000 bytes can be shown, which is the limit.)</source>
        <extracomment>notes.cpp</extracomment>
        <translation>(Estas notas continúan. Solo se muestran sus primeros 20&#xa0;000 bytes, que es el límite.)</translation>
    </message>
    <message>
        <source>Page of text</source>
        <extracomment>notes_view.cpp</extracomment>
        <translation>Página de texto</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <extracomment>notices.cpp</extracomment>
        <translation>Cerrar</translation>
    </message>
    <message>
        <source>%1 must be an object in braces.</source>
        <extracomment>object_reader.cpp</extracomment>
        <translation>%1 debe ser un objeto entre llaves.</translation>
    </message>
    <message>
        <source>%1, field “%2”: %3</source>
        <extracomment>object_reader.cpp</extracomment>
        <translation>%1, campo “%2”: %3</translation>
    </message>
    <message>
        <source>%1, field “%2”</source>
        <extracomment>object_reader.cpp</extracomment>
        <translation>%1, campo “%2”</translation>
    </message>
    <message>
        <source>Line %1: “%2” is given more than once, and only this last one counts.</source>
        <extracomment>object_reader.cpp</extracomment>
        <translation>Línea %1: “%2” aparece más de una vez, y solo cuenta esta última.</translation>
    </message>
    <message>
        <source>Line %1: “%2” is read as “%3”.</source>
        <extracomment>object_reader.cpp</extracomment>
        <translation>Línea %1: “%2” se lee como “%3”.</translation>
    </message>
    <message>
        <source>Line %1: “%2” is kept, but cannot be used. %3</source>
        <extracomment>object_reader.cpp</extracomment>
        <translation>Línea %1: “%2” se conserva, pero no se puede usar. %3</translation>
    </message>
    <message>
        <source>text or a number is needed here.</source>
        <extracomment>object_reader.cpp</extracomment>
        <translation>aquí hace falta un texto o un número.</translation>
    </message>
    <message>
        <source>Line %1: “%2” is read as TeX, though JSON needs the backslash doubled.</source>
        <extracomment>object_reader.cpp</extracomment>
        <translation>Línea %1: “%2” se lee como TeX, aunque JSON exige duplicar la barra inversa.</translation>
    </message>
    <message>
        <source>Line %1: “%2” is kept, but RootLens does not use it.</source>
        <extracomment>object_reader.cpp</extracomment>
        <translation>Línea %1: “%2” se conserva, pero RootLens no lo usa.</translation>
    </message>
    <message>
        <source>Line %1: “%2” is kept, but RootLens does not use it. Did you mean “%3”?</source>
        <extracomment>object_reader.cpp</extracomment>
        <translation>Línea %1: “%2” se conserva, pero RootLens no lo usa. ¿Quiso decir “%3”?</translation>
    </message>
    <message>
        <source>There are more warnings, such as on line %1.</source>
        <extracomment>object_reader.cpp</extracomment>
        <translation>Hay más avisos, por ejemplo en la línea %1.</translation>
    </message>
    <message>
        <source>Exact fit</source>
        <extracomment>order_evidence.cpp
----------
paper_page.cpp</extracomment>
        <translation>Ajuste exacto</translation>
    </message>
    <message>
        <source>Eq. 12, N = 4</source>
        <extracomment>order_evidence.cpp</extracomment>
        <translation>Ec. 12, N = 4</translation>
    </message>
    <message>
        <source>Exact fit, N = 4</source>
        <extracomment>order_evidence.cpp</extracomment>
        <translation>Ajuste exacto, N = 4</translation>
    </message>
    <message>
        <source>The page&apos;s title and notes</source>
        <extracomment>page_header.cpp</extracomment>
        <translation>Título y notas de la página</translation>
    </message>
    <message>
        <source>Next page ›</source>
        <extracomment>page_header.cpp</extracomment>
        <translation>Página siguiente ›</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <extracomment>page_header.cpp</extracomment>
        <translation>%1 de %2</translation>
    </message>
    <message>
        <source>it cannot be “%1”. Choose from: %2.</source>
        <extracomment>page_options.cpp</extracomment>
        <translation>no puede ser “%1”. Elija entre: %2.</translation>
    </message>
    <message>
        <source>a whole number from %1 to %2 is needed here, which is the limit.</source>
        <extracomment>page_options.cpp</extracomment>
        <translation>aquí hace falta un entero de %1 a %2, que es el límite.</translation>
    </message>
    <message>
        <source>it is true or false.</source>
        <extracomment>page_options.cpp</extracomment>
        <translation>es true o false.</translation>
    </message>
    <message>
        <source>list steps and ranges, as in “1-3, last”.</source>
        <extracomment>page_options.cpp</extracomment>
        <translation>enumere pasos y rangos, como en “1-3, last”.</translation>
    </message>
    <message>
        <source>a number from 0.25 to 4 is needed here.</source>
        <extracomment>page_options.cpp</extracomment>
        <translation>aquí hace falta un número de 0.25 a 4.</translation>
    </message>
    <message>
        <source>two rising numbers are needed here, as in 3:6.</source>
        <extracomment>page_options.cpp</extracomment>
        <translation>aquí hacen falta dos números crecientes, como en 3:6.</translation>
    </message>
    <message>
        <source>The notes are on the next slide.</source>
        <extracomment>page_slide.cpp</extracomment>
        <translation>Las notas están en la diapositiva siguiente.</translation>
    </message>
    <message>
        <source>%1 (continued)</source>
        <extracomment>page_slide.cpp</extracomment>
        <translation>%1 (continuación)</translation>
    </message>
    <message>
        <source>continued ›</source>
        <extracomment>page_slide.cpp</extracomment>
        <translation>continúa ›</translation>
    </message>
    <message>
        <source>Title of the lesson</source>
        <extracomment>pages_panel.cpp</extracomment>
        <translation>Título de la lección</translation>
    </message>
    <message>
        <source>Pages</source>
        <extracomment>pages_panel.cpp</extracomment>
        <translation>Páginas</translation>
    </message>
    <message>
        <source>Add</source>
        <extracomment>pages_panel.cpp</extracomment>
        <translation>Añadir</translation>
    </message>
    <message>
        <source>Move the page up</source>
        <extracomment>pages_panel.cpp</extracomment>
        <translation>Subir la página</translation>
    </message>
    <message>
        <source>Move the page down</source>
        <extracomment>pages_panel.cpp</extracomment>
        <translation>Bajar la página</translation>
    </message>
    <message>
        <source>Delete</source>
        <extracomment>pages_panel.cpp</extracomment>
        <translation>Borrar</translation>
    </message>
    <message>
        <source>Title of the page</source>
        <extracomment>pages_panel.cpp</extracomment>
        <translation>Título de la página</translation>
    </message>
    <message>
        <source>Notes for the page</source>
        <extracomment>pages_panel.cpp</extracomment>
        <translation>Notas de la página</translation>
    </message>
    <message>
        <source>Open the page like this</source>
        <extracomment>pages_panel.cpp</extracomment>
        <translation>Abrir la página así</translation>
    </message>
    <message>
        <source>Text alone</source>
        <extracomment>pages_panel.cpp</extracomment>
        <translation>Solo texto</translation>
    </message>
    <message>
        <source>The page is text alone</source>
        <extracomment>pages_panel.cpp</extracomment>
        <translation>La página es solo texto</translation>
    </message>
    <message>
        <source>Steps to present</source>
        <extracomment>pages_panel.cpp</extracomment>
        <translation>Pasos que presentar</translation>
    </message>
    <message>
        <source>Steps to present: 1-3, last</source>
        <extracomment>pages_panel.cpp</extracomment>
        <translation>Pasos a la vista: 1-3, last</translation>
    </message>
    <message>
        <source>Add a copy of this page after it</source>
        <extracomment>pages_panel.cpp</extracomment>
        <translation>Añadir tras esta página una copia suya</translation>
    </message>
    <message>
        <source>Keep the figure, the step and all else that is on show as this page&apos;s opening</source>
        <extracomment>pages_panel.cpp</extracomment>
        <translation>Conservar la figura, el paso y todo lo que se ve como apertura de esta página</translation>
    </message>
    <message>
        <source>Notes. Put mathematics between dollars: $x^2$</source>
        <extracomment>pages_panel.cpp</extracomment>
        <translation>Notas. Ponga las matemáticas entre dólares: $x^2$</translation>
    </message>
    <message>
        <source>A wrong cell: Newton does not oscillate here, it %1.</source>
        <extracomment>paper.cpp</extracomment>
        <translation>Una celda errónea: aquí Newton no oscila, sino que %1.</translation>
    </message>
    <message>
        <source>The printed count needs a larger N: with no limit on N, the run %1.</source>
        <extracomment>paper.cpp</extracomment>
        <translation>El número impreso necesita un N mayor: sin límite para N, la iteración %1.</translation>
    </message>
    <message>
        <source>Printed as (x−2)(x+2)⁴. The printed secant and Newton counts fit (x−2)³(x+2)⁴, so an exponent seems lost.</source>
        <extracomment>paper.cpp</extracomment>
        <translation>Impresa como (x−2)(x+2)⁴. Los números impresos de la secante y de Newton cuadran con (x−2)³(x+2)⁴, así que parece faltar un exponente.</translation>
    </message>
    <message>
        <source>The count turns on the second start, which the paper does not give: with %2, the run %1.</source>
        <extracomment>paper.cpp</extracomment>
        <translation>El número depende del segundo inicio, que el artículo no da: con %2, la iteración %1.</translation>
    </message>
    <message>
        <source>Printed under the function above, but the counts fit this one.</source>
        <extracomment>paper.cpp</extracomment>
        <translation>Impresa bajo la función anterior, pero los números cuadran con esta.</translation>
    </message>
    <message>
        <source>The paper gives no first δ, and it matters here: with %2, the run %1.</source>
        <extracomment>paper.cpp</extracomment>
        <translation>El artículo no da el primer δ, y aquí importa: con %2, la iteración %1.</translation>
    </message>
    <message>
        <source>The run wanders near a minimum of f, so small choices change the outcome: from %2, it %1.</source>
        <extracomment>paper.cpp</extracomment>
        <translation>La iteración vaga cerca de un mínimo de f, y un pequeño cambio altera el resultado: desde %2, %1.</translation>
    </message>
    <message>
        <source>The start lies by an unstable cycle, so the last digits decide when the run leaves it: from %2, it %1.</source>
        <extracomment>paper.cpp</extracomment>
        <translation>El inicio está junto a un ciclo inestable, y las últimas cifras deciden cuándo se sale de él: desde %2, %1.</translation>
    </message>
    <message>
        <source>The setting makes the difference: under the usual one, the run %1.</source>
        <extracomment>paper.cpp</extracomment>
        <translation>La diferencia se debe a los ajustes: con los habituales, la iteración %1.</translation>
    </message>
    <message>
        <source>No cause is known for this difference.</source>
        <extracomment>paper.cpp</extracomment>
        <translation>No se conoce la causa de esta diferencia.</translation>
    </message>
    <message>
        <source>reaches a root at step %1</source>
        <extracomment>paper.cpp</extracomment>
        <translation>llega a una raíz en el paso %1</translation>
    </message>
    <message>
        <source>reaches no root</source>
        <extracomment>paper.cpp</extracomment>
        <translation>no llega a ninguna raíz</translation>
    </message>
    <message>
        <source>First δ = %1, β = %2, limit on N: %3, tolerance %4, the secant&apos;s second start at x₀ + %5.</source>
        <extracomment>paper.cpp</extracomment>
        <translation>Primer δ = %1, β = %2, límite de N: %3, tolerancia %4, segundo inicio de la secante en x₀ + %5.</translation>
    </message>
    <message>
        <source>Eq. 42 against $n$, at $E=10^{-22}$. The paper gives its minimum as $10^{-57}$.</source>
        <extracomment>paper_figures.cpp</extracomment>
        <translation>La ec. 42 frente a $n$, con $E=10^{-22}$. El artículo da como mínimo $10^{-57}$.</translation>
    </message>
    <message>
        <source>Steps for each row of Table 1. Bars are computed; marks are as printed.</source>
        <extracomment>paper_figures.cpp</extracomment>
        <translation>Pasos de cada fila de la tabla 1. Las barras son calculadas; las marcas, las impresas.</translation>
    </message>
    <message>
        <source>The setting</source>
        <extracomment>paper_page.cpp</extracomment>
        <translation>Los ajustes</translation>
    </message>
    <message>
        <source>Steps as printed, and as computed</source>
        <extracomment>paper_page.cpp</extracomment>
        <translation>Pasos impresos y calculados</translation>
    </message>
    <message>
        <source>About the cell</source>
        <extracomment>paper_page.cpp</extracomment>
        <translation>Sobre la celda</translation>
    </message>
    <message>
        <source>Table</source>
        <extracomment>paper_page.cpp</extracomment>
        <translation>Tabla</translation>
    </message>
    <message>
        <source>Secant</source>
        <extracomment>order_evidence.cpp
----------
secant.cpp
----------
paper_page.cpp</extracomment>
        <translation>Secante</translation>
    </message>
    <message>
        <source>Newton</source>
        <extracomment>paper_report.cpp
----------
newton.cpp
----------
paper_page.cpp</extracomment>
        <translation>Newton</translation>
    </message>
    <message>
        <source>N = 1</source>
        <extracomment>three_point.cpp
----------
paper_page.cpp</extracomment>
        <translation>N = 1</translation>
    </message>
    <message>
        <source>N variable</source>
        <extracomment>three_point.cpp
----------
paper_page.cpp</extracomment>
        <translation>N variable</translation>
    </message>
    <message>
        <source>The paper&apos;s tables and figures</source>
        <extracomment>paper_page.cpp</extracomment>
        <translation>Tablas y figuras del artículo</translation>
    </message>
    <message>
        <source>Tables 1 and 2</source>
        <extracomment>paper_page.cpp</extracomment>
        <translation>Tablas 1 y 2</translation>
    </message>
    <message>
        <source>Figure 1: the fits</source>
        <extracomment>paper_page.cpp</extracomment>
        <translation>Figura 1: los ajustes</translation>
    </message>
    <message>
        <source>Figure 2: Eq. 42</source>
        <extracomment>paper_page.cpp</extracomment>
        <translation>Figura 2: ec. 42</translation>
    </message>
    <message>
        <source>Figure 3: step counts</source>
        <extracomment>paper_page.cpp</extracomment>
        <translation>Figura 3: número de pasos</translation>
    </message>
    <message>
        <source>Working…</source>
        <extracomment>paper_page.cpp
----------
study_view.cpp</extracomment>
        <translation>Calculando…</translation>
    </message>
    <message>
        <source>The order, in 1,000 digits</source>
        <extracomment>paper_page.cpp</extracomment>
        <translation>El orden, con 1000 cifras</translation>
    </message>
    <message>
        <source>‹ Back</source>
        <extracomment>paper_page.cpp</extracomment>
        <translation>‹ Atrás</translation>
    </message>
    <message>
        <source>Export…</source>
        <extracomment>paper_page.cpp
----------
workbench.cpp</extracomment>
        <translation>Exportar…</translation>
    </message>
    <message>
        <source>&#x2002;The paper, computed afresh</source>
        <extracomment>paper_page.cpp</extracomment>
        <translation>&#x2002;El artículo, calculado de nuevo</translation>
    </message>
    <message>
        <source>Add a column for the exact fit</source>
        <extracomment>paper_page.cpp</extracomment>
        <translation>Añadir una columna con el ajuste exacto</translation>
    </message>
    <message>
        <source>Each cell gives the steps as printed / as computed. ✱ marks a difference and † a note: point at the cell to read why, or click it to open that run.</source>
        <extracomment>paper_page.cpp</extracomment>
        <translation>Cada celda da los pasos impresos / calculados. ✱ marca una diferencia y † una nota: señale la celda para leer el motivo, o haga clic para abrir esa iteración.</translation>
    </message>
    <message>
        <source>table</source>
        <extracomment>paper_report.cpp</extracomment>
        <translation>tabla</translation>
    </message>
    <message>
        <source>secant</source>
        <extracomment>paper_report.cpp</extracomment>
        <translation>secante</translation>
    </message>
    <message>
        <source>$N$ variable</source>
        <extracomment>paper_report.cpp</extracomment>
        <translation>$N$ variable</translation>
    </message>
    <message>
        <source>Each cell is printed / computed. A star marks a different outcome, or counts more than 2 steps and 15% apart.</source>
        <extracomment>paper_report.cpp</extracomment>
        <translation>Cada celda es impreso / calculado. Un asterisco marca un resultado distinto, o números que difieren en más de 2 pasos y de un 15%.</translation>
    </message>
    <message>
        <source>exact fit</source>
        <extracomment>paper_report.cpp
----------
three_point.cpp</extracomment>
        <translation>ajuste exacto</translation>
    </message>
    <message>
        <source>The exact fit, with $N$ variable, is not in the paper, so it has only a computed result.</source>
        <extracomment>paper_report.cpp
----------
paper_page.cpp</extracomment>
        <translation>El ajuste exacto, con $N$ variable, no está en el artículo, y solo tiene resultado calculado.</translation>
    </message>
    <message>
        <source>Give a name a value</source>
        <extracomment>parameter_bar.cpp</extracomment>
        <translation>Dar valor a un nombre</translation>
    </message>
    <message>
        <source>+ name = value</source>
        <extracomment>parameter_bar.cpp</extracomment>
        <translation>+ a = valor</translation>
    </message>
    <message>
        <source>Type a name and its value, such as Re = 13743, and press Enter.</source>
        <extracomment>parameter_bar.cpp</extracomment>
        <translation>Escriba un nombre y su valor, como Re = 13743, y pulse Intro.</translation>
    </message>
    <message>
        <source>Value of %1</source>
        <extracomment>parameter_bar.cpp</extracomment>
        <translation>Valor de %1</translation>
    </message>
    <message>
        <source>Least %1</source>
        <extracomment>parameter_bar.cpp</extracomment>
        <translation>Mínimo de %1</translation>
    </message>
    <message>
        <source>Slider for %1</source>
        <extracomment>parameter_bar.cpp</extracomment>
        <translation>Deslizador de %1</translation>
    </message>
    <message>
        <source>Greatest %1</source>
        <extracomment>parameter_bar.cpp</extracomment>
        <translation>Máximo de %1</translation>
    </message>
    <message>
        <source>Plot</source>
        <extracomment>parameter_bar.cpp</extracomment>
        <translation>Gráfica</translation>
    </message>
    <message>
        <source>Plot the root against %1</source>
        <extracomment>parameter_bar.cpp</extracomment>
        <translation>Representar la raíz frente a %1</translation>
    </message>
    <message>
        <source>Take the value of %1 away</source>
        <extracomment>parameter_bar.cpp</extracomment>
        <translation>Quitar el valor de %1</translation>
    </message>
    <message>
        <source>An end of the slider&apos;s range</source>
        <extracomment>parameter_bar.cpp</extracomment>
        <translation>Un extremo del rango del deslizador</translation>
    </message>
    <message>
        <source>The range needs two numbers, the smaller first.</source>
        <extracomment>parameter_bar.cpp</extracomment>
        <translation>El rango necesita dos números, primero el menor.</translation>
    </message>
    <message>
        <source>An equation has one “=”. Remove this one.</source>
        <extracomment>parser.cpp</extracomment>
        <translation>Una ecuación tiene un solo “=”. Quite este.</translation>
    </message>
    <message>
        <source>This equation is not of the form %1 = g(%1), so its left side minus its right is taken for g. Rearrange it first.</source>
        <extracomment>parser.cpp</extracomment>
        <translation>Esta ecuación no tiene la forma %1 = g(%1), y se toma como g su lado izquierdo menos el derecho. Despéjela primero.</translation>
    </message>
    <message>
        <source>This is a condition, not a function. Write an equation, or if(condition, a, b).</source>
        <extracomment>parser.cpp</extracomment>
        <translation>Esto es una condición, no una función. Escriba una ecuación, o if(condición, a, b).</translation>
    </message>
    <message>
        <source>This “%1” is never closed. Add a “%2”.</source>
        <extracomment>parser.cpp</extracomment>
        <translation>Este “%1” no se cierra. Añada un “%2”.</translation>
    </message>
    <message>
        <source>“%1” is closed by “%2”, not by “%3”.</source>
        <extracomment>parser.cpp</extracomment>
        <translation>“%1” se cierra con “%2”, no con “%3”.</translation>
    </message>
    <message>
        <source>Something must follow “%1”. Finish the formula, or remove it.</source>
        <extracomment>parser.cpp</extracomment>
        <translation>Falta algo tras “%1”. Termine la fórmula, o quítelo.</translation>
    </message>
    <message>
        <source>“%1” parts arguments, and none is due here. For a decimal, write 1.5.</source>
        <extracomment>parser.cpp</extracomment>
        <translation>“%1” separa argumentos, y aquí no toca ninguno. Para un decimal, escriba 1.5.</translation>
    </message>
    <message>
        <source>A prime needs a function that is defined, as in f&apos;(x) = 0 where f(x) = x^3 - x.</source>
        <extracomment>parser.cpp</extracomment>
        <translation>Una prima necesita una función definida, como en f&apos;(x) = 0 where f(x) = x^3 - x.</translation>
    </message>
    <message>
        <source>A number, a letter or a bracket must come before this “%1”.</source>
        <extracomment>parser.cpp</extracomment>
        <translation>Antes de este “%1” debe ir un número, una letra o un paréntesis.</translation>
    </message>
    <message>
        <source>This “%1” closes nothing. Remove it, or open a bracket before it.</source>
        <extracomment>parser.cpp</extracomment>
        <translation>Este “%1” no cierra nada. Quítelo, o abra antes un paréntesis.</translation>
    </message>
    <message>
        <source>“%1” does not belong here. Remove it.</source>
        <extracomment>parser.cpp</extracomment>
        <translation>“%1” no va aquí. Quítelo.</translation>
    </message>
    <message>
        <source>The formula is nested more than %1 deep, which is the limit.</source>
        <extracomment>parser.cpp</extracomment>
        <translation>La fórmula tiene más de %1 niveles de anidamiento, que es el límite.</translation>
    </message>
    <message>
        <source>A “/” divides by just the factor after it. To divide by more, put them all in one bracket.</source>
        <extracomment>parser.cpp</extracomment>
        <translation>Una “/” divide solo entre el factor que la sigue. Para dividir entre más, póngalos todos en un paréntesis.</translation>
    </message>
    <message>
        <source>The division ends before %1. To divide by it too, write /(%2*%1).</source>
        <extracomment>parser.cpp</extracomment>
        <translation>La división acaba antes de %1. Para dividir también entre él, escriba /(%2*%1).</translation>
    </message>
    <message>
        <source>Two numbers stand side by side. Join them, or put an operator between them.</source>
        <extracomment>parser.cpp</extracomment>
        <translation>Hay dos números seguidos. Únalos, o ponga un operador entre ellos.</translation>
    </message>
    <message>
        <source>A power may have been lost here. Write %1^%2 for a power, or %1*%2 for a product.</source>
        <extracomment>parser.cpp</extracomment>
        <translation>Puede que aquí falte una potencia. Escriba %1^%2 para una potencia, o %1*%2 para un producto.</translation>
    </message>
    <message>
        <source>A mixed number could be a sum or a product. Write + or * before the fraction.</source>
        <extracomment>parser.cpp</extracomment>
        <translation>Un número mixto puede ser una suma o un producto. Escriba + o * antes de la fracción.</translation>
    </message>
    <message>
        <source>-a^b is read as -(a^b). A spreadsheet computes (-a)^b; write that if you mean it.</source>
        <extracomment>parser.cpp</extracomment>
        <translation>-a^b se lee como -(a^b). Una hoja de cálculo hace (-a)^b; escríbalo así si es lo que quiere.</translation>
    </message>
    <message>
        <source>The double factorial is not known here. For a factorial taken twice, write (n!)!.</source>
        <extracomment>parser.cpp</extracomment>
        <translation>Aquí no se conoce el doble factorial. Para aplicar dos veces el factorial, escriba (n!)!.</translation>
    </message>
    <message>
        <source>a^b^c is read as (a^b)^c, as in a spreadsheet or MATLAB. For the other meaning, write a^(b^c).</source>
        <extracomment>parser.cpp</extracomment>
        <translation>a^b^c se lee como (a^b)^c, igual que en una hoja de cálculo o en MATLAB. Para el otro sentido, escriba a^(b^c).</translation>
    </message>
    <message>
        <source>The power ends before %1. To raise that too, write %2^(%3*%1).</source>
        <extracomment>parser.cpp</extracomment>
        <translation>El exponente acaba antes de %1. Para incluirlo, escriba %2^(%3*%1).</translation>
    </message>
    <message>
        <source>The power ends before the “/”. For a root, write %1^(1/%2).</source>
        <extracomment>parser.cpp</extracomment>
        <translation>El exponente acaba antes de la “/”. Para una raíz, escriba %1^(1/%2).</translation>
    </message>
    <message>
        <source>%1 is too large or too small. Numbers run from about 1e-323 to 1e308.</source>
        <extracomment>parser.cpp</extracomment>
        <translation>%1 es demasiado grande o pequeño. Los números van de 1e-323 a 1e308, más o menos.</translation>
    </message>
    <message>
        <source>%1(%2) is not defined. Write its formula in its place, or add “where %1(%2) = …”.</source>
        <extracomment>parser.cpp</extracomment>
        <translation>%1(%2) no está definida. Escriba su fórmula en su lugar, o añada “where %1(%2) = …”.</translation>
    </message>
    <message>
        <source>%1 has a value, so %1(%2) is read as %1 times %2.</source>
        <extracomment>parser.cpp</extracomment>
        <translation>%1 tiene valor, así que %1(%2) se lee como %1 por %2.</translation>
    </message>
    <message>
        <source>A power may have been lost here. Write %1^%2(…) or %1(%2(…)).</source>
        <extracomment>parser_calls.cpp</extracomment>
        <translation>Puede que aquí falte una potencia. Escriba %1^%2(…) o %1(%2(…)).</translation>
    </message>
    <message>
        <source>%1 needs an argument, as in %1(%2).</source>
        <extracomment>parser_calls.cpp</extracomment>
        <translation>%1 necesita un argumento, como en %1(%2).</translation>
    </message>
    <message>
        <source>%1^-1 could be an inverse or a reciprocal. Write the one you mean.</source>
        <extracomment>parser_calls.cpp</extracomment>
        <translation>%1^-1 puede ser la inversa o el recíproco. Escriba el que quiere decir.</translation>
    </message>
    <message>
        <source>%1^-1 is read as the inverse, a%1. For the reciprocal, write 1/%1(…).</source>
        <extracomment>parser_calls.cpp</extracomment>
        <translation>%1^-1 se lee como la inversa, a%1. Para el recíproco, escriba 1/%1(…).</translation>
    </message>
    <message>
        <source>%1 could be the base or part of the argument. Write log_%1(%2) or log(%1%2).</source>
        <extracomment>parser_calls.cpp</extracomment>
        <translation>%1 puede ser la base o parte del argumento. Escriba log_%1(%2) o log(%1%2).</translation>
    </message>
    <message>
        <source>The function&apos;s argument is read as %1. Put brackets around it to say otherwise.</source>
        <extracomment>parser_calls.cpp</extracomment>
        <translation>El argumento de la función se lee como %1. Use paréntesis para indicar otra cosa.</translation>
    </message>
    <message>
        <source>The base of this log is read as %1. To be sure, write log_b(x).</source>
        <extracomment>parser_calls.cpp</extracomment>
        <translation>La base de este logaritmo se lee como %1. Para asegurarse, escriba log_b(x).</translation>
    </message>
    <message>
        <source>LOG is read as base 10, as in a spreadsheet. For the natural logarithm, write ln.</source>
        <extracomment>parser_calls.cpp</extracomment>
        <translation>LOG se lee en base 10, como en una hoja de cálculo. Para el logaritmo natural, escriba ln.</translation>
    </message>
    <message>
        <source>log is read as the natural logarithm, ln. For base 10, write log10.</source>
        <extracomment>parser_calls.cpp</extracomment>
        <translation>log se lee como logaritmo natural, ln. Para base 10, escriba log10.</translation>
    </message>
    <message>
        <source>%1 takes one argument, but has %2.</source>
        <extracomment>parser_calls.cpp</extracomment>
        <translation>%1 lleva un argumento, pero tiene %2.</translation>
    </message>
    <message>
        <source>%1 takes %2 arguments, parted by commas, but has %3.</source>
        <extracomment>parser_calls.cpp</extracomment>
        <translation>%1 lleva %2 argumentos, separados por comas, pero tiene %3.</translation>
    </message>
    <message>
        <source>The root ends before %1. To take it in, write sqrt(%2*%1).</source>
        <extracomment>parser_calls.cpp</extracomment>
        <translation>La raíz acaba antes de %1. Para incluirlo, escriba sqrt(%2*%1).</translation>
    </message>
    <message>
        <source>ACOT is read as in a spreadsheet, with values from 0 to π.</source>
        <extracomment>parser_calls.cpp</extracomment>
        <translation>ACOT se lee como en una hoja de cálculo, con valores de 0 a π.</translation>
    </message>
    <message>
        <source>The real branches of Lambert&apos;s W are 0 and −1. Write lambertw(x) or lambertwm(x).</source>
        <extracomment>parser_calls.cpp</extracomment>
        <translation>Las ramas reales de la W de Lambert son 0 y −1. Escriba lambertw(x) o lambertwm(x).</translation>
    </message>
    <message>
        <source>The last argument of %1 is TRUE or FALSE.</source>
        <extracomment>parser_calls.cpp</extracomment>
        <translation>El último argumento de %1 es TRUE o FALSE.</translation>
    </message>
    <message>
        <source>This “?” needs a “:” and a second value, as in x&lt;0 ? -1 : 1.</source>
        <extracomment>parser_conditions.cpp</extracomment>
        <translation>Este “?” necesita un “:” y un segundo valor, como en x&lt;0 ? -1 : 1.</translation>
    </message>
    <message>
        <source>The definition of %1 is circular: it needs %1 itself.</source>
        <extracomment>parser_expansions.cpp</extracomment>
        <translation>La definición de %1 es circular: necesita el propio %1.</translation>
    </message>
    <message>
        <source>%1 has several arguments, so a prime does not say which is meant.</source>
        <extracomment>parser_expansions.cpp</extracomment>
        <translation>%1 tiene varios argumentos, y una prima no dice respecto a cuál.</translation>
    </message>
    <message>
        <source>%1(%2) could be a product or a function. Define %1(%2) = …, or write %1*%2.</source>
        <extracomment>parser_expansions.cpp</extracomment>
        <translation>%1(%2) puede ser un producto o una función. Defina %1(%2) = …, o escriba %1*%2.</translation>
    </message>
    <message>
        <source>%1 is defined as %1(%2), and needs as many arguments.</source>
        <extracomment>parser_expansions.cpp</extracomment>
        <translation>%1 se define como %1(%2), y necesita otros tantos argumentos.</translation>
    </message>
    <message>
        <source>A sum needs its index and limits, as in \sum_{k=1}^{4} x^k.</source>
        <extracomment>parser_expansions.cpp</extracomment>
        <translation>Una suma necesita su índice y sus límites, como en \sum_{k=1}^{4} x^k.</translation>
    </message>
    <message>
        <source>A sum needs its index and limits, as in sum(x^k, k, 1, 4).</source>
        <extracomment>parser_expansions.cpp</extracomment>
        <translation>Una suma necesita su índice y sus límites, como en sum(x^k, k, 1, 4).</translation>
    </message>
    <message>
        <source>The limits of a sum must be numbers or parameters, and cannot use %1.</source>
        <extracomment>parser_expansions.cpp</extracomment>
        <translation>Los límites de una suma deben ser números o parámetros, y no pueden usar %1.</translation>
    </message>
    <message>
        <source>A sum has at most 10,000 terms, which is the limit.</source>
        <extracomment>parser_expansions.cpp</extracomment>
        <translation>Una suma tiene como mucho 10&#xa0;000 términos; ese es el límite.</translation>
    </message>
    <message>
        <source>NPV takes a rate and then the payments, as in NPV(x; 100; 100).</source>
        <extracomment>parser_expansions.cpp</extracomment>
        <translation>NPV lleva una tasa y luego los pagos, como en NPV(x; 100; 100).</translation>
    </message>
    <message>
        <source>NPV discounts its first payment by one period, as a spreadsheet does.</source>
        <extracomment>parser_expansions.cpp</extracomment>
        <translation>NPV descuenta un periodo su primer pago, como una hoja de cálculo.</translation>
    </message>
    <message>
        <source>Written out in full, the formula has more than %1 parts, which is the limit.</source>
        <extracomment>parser_expansions.cpp</extracomment>
        <translation>Desarrollada, la fórmula tiene más de %1 partes, que es el límite.</translation>
    </message>
    <message>
        <source>Plot of the step</source>
        <extracomment>plot_view.cpp</extracomment>
        <translation>Gráfica del paso</translation>
    </message>
    <message>
        <source>&amp;Hide this label</source>
        <extracomment>plot_view.cpp</extracomment>
        <translation>&amp;Ocultar este rótulo</translation>
    </message>
    <message>
        <source>&amp;Put all labels back</source>
        <extracomment>plot_view.cpp</extracomment>
        <translation>&amp;Restablecer todos los rótulos</translation>
    </message>
    <message>
        <source>&amp;Axes and lines…</source>
        <extracomment>plot_view.cpp</extracomment>
        <translation>&amp;Ejes y líneas…</translation>
    </message>
    <message>
        <source>Drag $b$ or $N$, or use Shift and the arrow keys. F returns to the method&apos;s fit.</source>
        <extracomment>plot_view.cpp</extracomment>
        <translation>Arrastre $b$ o $N$, o use Mayús y las flechas. F vuelve al ajuste del método.</translation>
    </message>
    <message>
        <source>Proved roots in view: %1. Places left open: %2. Click a root to start near it.</source>
        <extracomment>plot_view.cpp</extracomment>
        <translation>Raíces demostradas a la vista: %1. Lugares sin decidir: %2. Haga clic en una raíz para empezar cerca.</translation>
    </message>
    <message>
        <source>Take the points</source>
        <extracomment>precise_words.cpp</extracomment>
        <translation>Tomar los puntos</translation>
    </message>
    <message>
        <source>Make the step</source>
        <extracomment>precise_words.cpp</extracomment>
        <translation>Dar el paso</translation>
    </message>
    <message>
        <source>At this depth, positions are measured from $%1$.</source>
        <extracomment>precise_words.cpp</extracomment>
        <translation>A esta profundidad, las posiciones se miden desde $%1$.</translation>
    </message>
    <message>
        <source>%1 of its %2 digits are right.</source>
        <extracomment>precise_words.cpp</extracomment>
        <translation>Cifras correctas: %1 de %2.</translation>
    </message>
    <message>
        <source>About your prediction</source>
        <extracomment>predict_bar.cpp</extracomment>
        <translation>Sobre su predicción</translation>
    </message>
    <message>
        <source>Your value for the next estimate</source>
        <extracomment>predict_bar.cpp</extracomment>
        <translation>Su valor para la siguiente aproximación</translation>
    </message>
    <message>
        <source>your value</source>
        <extracomment>predict_bar.cpp</extracomment>
        <translation>su valor</translation>
    </message>
    <message>
        <source>Go on to predict the next step.</source>
        <extracomment>predict_bar.cpp</extracomment>
        <translation>Continúe para predecir el siguiente paso.</translation>
    </message>
    <message>
        <source>That was the last step.</source>
        <extracomment>predict_bar.cpp</extracomment>
        <translation>Ese era el último paso.</translation>
    </message>
    <message>
        <source>Next step</source>
        <extracomment>predict_bar.cpp</extracomment>
        <translation>Paso siguiente</translation>
    </message>
    <message>
        <source>%1 Click the plot there, or work it out and type it.</source>
        <extracomment>predict_bar.cpp</extracomment>
        <translation>%1 Haga clic allí en la gráfica, o calcúlelo y escríbalo.</translation>
    </message>
    <message>
        <source>The step leapt past every number.</source>
        <extracomment>prediction.cpp</extracomment>
        <translation>El paso saltó más allá de todo número.</translation>
    </message>
    <message>
        <source>Exactly right: $%1$.</source>
        <extracomment>prediction.cpp</extracomment>
        <translation>Exacto: $%1$.</translation>
    </message>
    <message>
        <source>Right: it lands on $%1$, and you were only $%2$ away.</source>
        <extracomment>prediction.cpp</extracomment>
        <translation>Correcto: cae en $%1$, y usted quedó a solo $%2$.</translation>
    </message>
    <message>
        <source>%1 It lands on $%2$.</source>
        <extracomment>prediction.cpp</extracomment>
        <translation>%1 Cae en $%2$.</translation>
    </message>
    <message>
        <source>Close: it lands on $%1$, and you were $%2$ away, %3% of the step.</source>
        <extracomment>prediction.cpp</extracomment>
        <translation>Cerca: cae en $%1$, y usted quedó a $%2$, un %3% del paso.</translation>
    </message>
    <message>
        <source>Not quite: it lands on $%1$, and you were $%2$ away.</source>
        <extracomment>prediction.cpp</extracomment>
        <translation>No del todo: cae en $%1$, y usted quedó a $%2$.</translation>
    </message>
    <message>
        <source>Where will $x_{%1}$ land?</source>
        <extracomment>prediction.cpp</extracomment>
        <translation>¿Dónde caerá $x_{%1}$?</translation>
    </message>
    <message>
        <source>Which is the unknown? These have no value: %1. Give values to all but one.</source>
        <extracomment>prepare.cpp</extracomment>
        <translation>¿Cuál es la incógnita? Estos no tienen valor: %1. Dé valor a todos menos uno.</translation>
    </message>
    <message>
        <source>There is no unknown in this formula, for every name has a value. Choose the one to solve for.</source>
        <extracomment>prepare.cpp</extracomment>
        <translation>Esta fórmula no tiene incógnita, pues todos los nombres tienen valor. Elija cuál despejar.</translation>
    </message>
    <message>
        <source>There is no unknown in this formula, so there is nothing to solve for. Use %1 in it.</source>
        <extracomment>prepare.cpp</extracomment>
        <translation>Esta fórmula no tiene incógnita, y no hay nada que despejar. Use %1 en ella.</translation>
    </message>
    <message>
        <source>No sign change was found on either side of %1. Give the other end of a bracket.</source>
        <extracomment>prepare.cpp</extracomment>
        <translation>No se halló cambio de signo a ningún lado de %1. Dé el otro extremo de un intervalo.</translation>
    </message>
    <message>
        <source>There is no sign change in this bracket: f(%1) = %2 and f(%3) = %4. Move one end.</source>
        <extracomment>prepare.cpp</extracomment>
        <translation>No hay cambio de signo en este intervalo: f(%1) = %2 y f(%3) = %4. Mueva un extremo.</translation>
    </message>
    <message>
        <source>The first δ is %1 rather than %2, to suit the size of the start.</source>
        <extracomment>prepare.cpp</extracomment>
        <translation>El primer δ es %1 y no %2, para adaptarse al tamaño del inicio.</translation>
    </message>
    <message>
        <source>A missing start is put %1 from the one before, to suit the size of the first.</source>
        <extracomment>prepare.cpp</extracomment>
        <translation>El inicio que falta se pone a %1 del anterior, para adaptarse al tamaño del primero.</translation>
    </message>
    <message>
        <source>The formula is named f, but it is iterated as %1 = f(%1). For a root of f, iterate %1 − f(%1), or choose another method.</source>
        <extracomment>prepare.cpp</extracomment>
        <translation>La fórmula se llama f, pero se itera como %1 = f(%1). Para una raíz de f, itere %1 − f(%1), o elija otro método.</translation>
    </message>
    <message>
        <source>This method solves %2(%1) = 0. For a fixed point, type %1 = … instead, or choose the fixed-point method.</source>
        <extracomment>prepare.cpp</extracomment>
        <translation>Este método resuelve %2(%1) = 0. Para un punto fijo, escriba %1 = …, o elija el método de punto fijo.</translation>
    </message>
    <message>
        <source>The starts must differ, but two of them are %1.</source>
        <extracomment>prepare.cpp</extracomment>
        <translation>Los inicios deben ser distintos, pero dos valen %1.</translation>
    </message>
    <message>
        <source>The method “%1” works only in doubles.</source>
        <extracomment>prepare.cpp</extracomment>
        <translation>El método “%1” solo funciona en doble precisión.</translation>
    </message>
    <message>
        <source>While p&amp;resenting</source>
        <extracomment>presenting.cpp</extracomment>
        <translation>Al p&amp;resentar</translation>
    </message>
    <message>
        <source>&amp;Blank the screen</source>
        <extracomment>presenting.cpp</extracomment>
        <translation>Pantalla en &amp;negro</translation>
    </message>
    <message>
        <source>&amp;Pointer</source>
        <extracomment>presenting.cpp</extracomment>
        <translation>&amp;Puntero</translation>
    </message>
    <message>
        <source>Pen and &amp;ink</source>
        <extracomment>presenting.cpp</extracomment>
        <translation>&amp;Lápiz</translation>
    </message>
    <message>
        <source>&amp;Erase the ink</source>
        <extracomment>presenting.cpp</extracomment>
        <translation>&amp;Borrar los trazos</translation>
    </message>
    <message>
        <source>Show the &amp;sliders</source>
        <extracomment>presenting.cpp</extracomment>
        <translation>Mostrar los &amp;deslizadores</translation>
    </message>
    <message>
        <source>&amp;Notes, next step and clock</source>
        <extracomment>presenting.cpp</extracomment>
        <translation>Notas, &amp;siguiente paso y reloj</translation>
    </message>
    <message>
        <source>%2\text{ if }%1\text{, else }%3</source>
        <extracomment>printer.cpp</extracomment>
        <translation>%2\text{ si }%1\text{, si no }%3</translation>
    </message>
    <message>
        <source>and</source>
        <extracomment>printer.cpp</extracomment>
        <translation>y</translation>
    </message>
    <message>
        <source>or</source>
        <extracomment>printer.cpp</extracomment>
        <translation>o</translation>
    </message>
    <message>
        <source>undefined</source>
        <extracomment>printer.cpp
----------
numbers.cpp</extracomment>
        <translation>indefinido</translation>
    </message>
    <message>
        <source>Method</source>
        <extracomment>setting_table.cpp
----------
problem_bar.cpp</extracomment>
        <translation>Método</translation>
    </message>
    <message>
        <source>How the problem was read</source>
        <extracomment>problem_bar.cpp</extracomment>
        <translation>Cómo se leyó el problema</translation>
    </message>
    <message>
        <source>Type a function, such as cos x - x</source>
        <extracomment>problem_bar.cpp</extracomment>
        <translation>Escriba una función, como cos x - x</translation>
    </message>
    <message>
        <source>Keep to compare</source>
        <extracomment>problem_bar.cpp</extracomment>
        <translation>Conservar para comparar</translation>
    </message>
    <message>
        <source>Runs this method beside whichever you write or choose next.</source>
        <extracomment>problem_bar.cpp</extracomment>
        <translation>Ejecuta este método junto al próximo que escriba o elija.</translation>
    </message>
    <message>
        <source>Solving…</source>
        <extracomment>problem_bar.cpp
----------
verdict_box.cpp</extracomment>
        <translation>Resolviendo…</translation>
    </message>
    <message>
        <source>read as&#x2002;%1</source>
        <extracomment>problem_bar.cpp</extracomment>
        <translation>se lee&#x2002;%1</translation>
    </message>
    <message>
        <source>With the digits as typed, and no rounding, $%1=%2$ at the root that was found.</source>
        <extracomment>proof_words.cpp</extracomment>
        <translation>Con las cifras tal como se escribieron, y sin redondeo, $%1=%2$ en la raíz hallada.</translation>
    </message>
    <message>
        <source>The interval was cut into parts, and on each the bounds on $%1$ keep clear of 0.</source>
        <extracomment>proof_words.cpp</extracomment>
        <translation>El intervalo se dividió en partes, y en cada una las cotas de $%1$ excluyen el 0.</translation>
    </message>
    <message>
        <source>1. $%1$ is continuous there: nothing in it divides by zero, jumps, or leaves its domain.</source>
        <extracomment>proof_words.cpp</extracomment>
        <translation>1. $%1$ es continua allí: nada en ella divide entre cero, salta ni sale de su dominio.</translation>
    </message>
    <message>
        <source>2. Worked with no rounding, $%1=0$.</source>
        <extracomment>proof_words.cpp</extracomment>
        <translation>2. Calculada sin redondeo, $%1=0$.</translation>
    </message>
    <message>
        <source>2. It changes sign, from $%1$ at the left end to $%2$ at the right. So there is a root between, by the intermediate value theorem.</source>
        <extracomment>proof_words.cpp</extracomment>
        <translation>2. Cambia de signo, de $%1$ en el extremo izquierdo a $%2$ en el derecho. Luego hay una raíz entre ambos, por el teorema del valor intermedio.</translation>
    </message>
    <message>
        <source>3. Its slope stays near $%1$, and is never 0. So there is no second root, by Rolle&apos;s theorem.</source>
        <extracomment>proof_words.cpp</extracomment>
        <translation>3. Su pendiente se mantiene cerca de $%1$, y nunca es 0. Luego no hay una segunda raíz, por el teorema de Rolle.</translation>
    </message>
    <message>
        <source>3. Its slope keeps one sign, so there is no second root.</source>
        <extracomment>proof_words.cpp</extracomment>
        <translation>3. Su pendiente no cambia de signo, luego no hay una segunda raíz.</translation>
    </message>
    <message>
        <source>Each fact was checked in interval arithmetic, which rounds every bound outward.</source>
        <extracomment>proof_words.cpp</extracomment>
        <translation>Cada hecho se comprobó con aritmética de intervalos, que redondea toda cota hacia fuera.</translation>
    </message>
    <message>
        <source>The curve comes down to zero, and may only touch it: probably a double root, or another of even order.</source>
        <extracomment>proof_words.cpp</extracomment>
        <translation>La curva baja hasta cero, y puede que solo lo toque: probablemente una raíz doble, u otra de orden par.</translation>
    </message>
    <message>
        <source>The sign changes, so there is at least one root; but the slope may be 0 there, so there could be more. It is probably one of odd order.</source>
        <extracomment>proof_words.cpp</extracomment>
        <translation>El signo cambia, así que hay al menos una raíz; pero la pendiente puede ser 0 allí, y podría haber más. Probablemente es una de orden impar.</translation>
    </message>
    <message>
        <source>The curve blows up: probably a pole, and no root.</source>
        <extracomment>proof_words.cpp</extracomment>
        <translation>La curva se dispara: probablemente un polo, y ninguna raíz.</translation>
    </message>
    <message>
        <source>The formula may divide by zero here, although the curve stays finite: probably a hole.</source>
        <extracomment>proof_words.cpp</extracomment>
        <translation>Puede que la fórmula divida aquí entre cero, aunque la curva sigue siendo finita: probablemente un agujero.</translation>
    </message>
    <message>
        <source>The domain ends here, so there may be a root on its edge.</source>
        <extracomment>proof_words.cpp</extracomment>
        <translation>Aquí acaba el dominio, y puede haber una raíz en su borde.</translation>
    </message>
    <message>
        <source>The function is zero, or too near it to tell, all along this stretch.</source>
        <extracomment>proof_words.cpp</extracomment>
        <translation>La función es cero, o demasiado próxima a cero para saberlo, en todo este tramo.</translation>
    </message>
    <message>
        <source>The search spent its budget before this was decided. There may be very many roots here.</source>
        <extracomment>proof_words.cpp</extracomment>
        <translation>La búsqueda agotó su presupuesto antes de decidir esto. Aquí puede haber muchísimas raíces.</translation>
    </message>
    <message>
        <source>%1 It is certain that $%2=0$.</source>
        <extracomment>proof_words.cpp</extracomment>
        <translation>%1 Es seguro que $%2=0$.</translation>
    </message>
    <message>
        <source>It is proved that there is no root in $%1$.</source>
        <extracomment>proof_words.cpp</extracomment>
        <translation>Queda demostrado que no hay ninguna raíz en $%1$.</translation>
    </message>
    <message numerus="yes">
        <source>One root is proved in $%1$, and there is no other.|%n roots are proved in $%1$, and there is no other.</source>
        <extracomment>proof_words.cpp</extracomment>
        <translation>
            <numerusform>Queda demostrada una raíz en $%1$, y no hay otra.</numerusform>
            <numerusform>Quedan demostradas %n raíces en $%1$, y no hay otras.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Any root in $%1$ lies in the one interval that is left open.|Any root in $%1$ lies in the %n intervals that are left open.</source>
        <extracomment>proof_words.cpp</extracomment>
        <translation>
            <numerusform>Cualquier raíz en $%1$ está en el único intervalo que queda sin decidir.</numerusform>
            <numerusform>Cualquier raíz en $%1$ está en los %n intervalos que quedan sin decidir.</numerusform>
        </translation>
    </message>
    <message>
        <source>A search stops at 100,000 roots, which is the limit.</source>
        <extracomment>proof_words.cpp</extracomment>
        <translation>Una búsqueda se detiene a las 100&#xa0;000 raíces, que es el límite.</translation>
    </message>
    <message>
        <source>%1 %2</source>
        <extracomment>sheet.cpp
----------
run_json.cpp
----------
proof_words.cpp
----------
verdict_words.cpp
----------
fit_words.cpp</extracomment>
        <translation>%1 %2</translation>
    </message>
    <message numerus="yes">
        <source>Any other lies in the one interval that is left open.|Any other lies in the %n intervals that are left open.</source>
        <extracomment>proof_words.cpp</extracomment>
        <translation>
            <numerusform>Cualquier otra está en el único intervalo que queda sin decidir.</numerusform>
            <numerusform>Cualquier otra está en los %n intervalos que quedan sin decidir.</numerusform>
        </translation>
    </message>
    <message>
        <source>There is no root to prove.</source>
        <extracomment>proof_words.cpp</extracomment>
        <translation>No hay raíz que demostrar.</translation>
    </message>
    <message>
        <source>There is no proof of this root. %1</source>
        <extracomment>proof_words.cpp</extracomment>
        <translation>No hay demostración de esta raíz. %1</translation>
    </message>
    <message>
        <source>But it is proved that there is no root in $%1$: rounding made this one.</source>
        <extracomment>proof_words.cpp</extracomment>
        <translation>Pero queda demostrado que no hay ninguna raíz en $%1$: esta la creó el redondeo.</translation>
    </message>
    <message>
        <source>It is proved that $%1$ is exactly a root, with no other beside it.</source>
        <extracomment>proof_words.cpp</extracomment>
        <translation>Queda demostrado que $%1$ es exactamente una raíz, sin otra a su lado.</translation>
    </message>
    <message>
        <source>It is proved that exactly one root lies in $%1$.</source>
        <extracomment>proof_words.cpp</extracomment>
        <translation>Queda demostrado que hay exactamente una raíz en $%1$.</translation>
    </message>
    <message>
        <source>There is not enough memory for an image of this size.</source>
        <extracomment>raster.cpp</extracomment>
        <translation>No hay memoria suficiente para una imagen de este tamaño.</translation>
    </message>
    <message>
        <source>Beamer frame, 4:3</source>
        <extracomment>request.cpp</extracomment>
        <translation>Marco de Beamer, 4:3</translation>
    </message>
    <message>
        <source>Beamer frame, 16:9</source>
        <extracomment>request.cpp</extracomment>
        <translation>Marco de Beamer, 16:9</translation>
    </message>
    <message>
        <source>A4 text block</source>
        <extracomment>request.cpp</extracomment>
        <translation>Caja de texto A4</translation>
    </message>
    <message>
        <source>Letter text block</source>
        <extracomment>request.cpp</extracomment>
        <translation>Caja de texto carta</translation>
    </message>
    <message>
        <source>Journal column</source>
        <extracomment>request.cpp</extracomment>
        <translation>Columna de revista</translation>
    </message>
    <message>
        <source>Straighten the three points</source>
        <extracomment>ridders.cpp</extracomment>
        <translation>Enderezar los tres puntos</translation>
    </message>
    <message>
        <source>Times the right exponential, the three lie on a line. Its zero is that of the curve through them.</source>
        <extracomment>ridders.cpp</extracomment>
        <translation>Multiplicados por la exponencial adecuada, los tres quedan en una recta. Su cero es el de la curva que pasa por ellos.</translation>
    </message>
    <message>
        <source>straightened</source>
        <extracomment>ridders.cpp</extracomment>
        <translation>enderezada</translation>
    </message>
    <message>
        <source>Take the bracket and its middle</source>
        <extracomment>ridders.cpp</extracomment>
        <translation>Tomar el intervalo y su centro</translation>
    </message>
    <message>
        <source>$f$ has opposite signs at the two ends.</source>
        <extracomment>bracket.h
----------
ridders.cpp</extracomment>
        <translation>$f$ tiene signos opuestos en los dos extremos.</translation>
    </message>
    <message>
        <source>Stay at the middle</source>
        <extracomment>ridders.cpp</extracomment>
        <translation>Quedarse en el centro</translation>
    </message>
    <message>
        <source>There is nothing to straighten.</source>
        <extracomment>ridders.cpp</extracomment>
        <translation>No hay nada que enderezar.</translation>
    </message>
    <message>
        <source>The narrowest bracket among the four points is kept.</source>
        <extracomment>ridders.cpp</extracomment>
        <translation>Se conserva el intervalo más estrecho entre los cuatro puntos.</translation>
    </message>
    <message>
        <source>The step from $m$ has the wrong sign: it takes that of $f(a)-f(b)$.</source>
        <extracomment>ridders.cpp</extracomment>
        <translation>El paso desde $m$ tiene el signo cambiado: lleva el de $f(a)-f(b)$.</translation>
    </message>
    <message>
        <source>Ridders</source>
        <extracomment>ridders.cpp</extracomment>
        <translation>Ridders</translation>
    </message>
    <message>
        <source>status</source>
        <extracomment>roots_report.cpp</extracomment>
        <translation>estado</translation>
    </message>
    <message>
        <source>from</source>
        <extracomment>roots_report.cpp</extracomment>
        <translation>desde</translation>
    </message>
    <message>
        <source>to</source>
        <extracomment>roots_report.cpp</extracomment>
        <translation>hasta</translation>
    </message>
    <message>
        <source>what is there</source>
        <extracomment>roots_report.cpp</extracomment>
        <translation>qué hay</translation>
    </message>
    <message>
        <source>open</source>
        <extracomment>search_figure.cpp
----------
roots_report.cpp</extracomment>
        <translation>sin decidir</translation>
    </message>
    <message>
        <source>proved</source>
        <extracomment>roots_report.cpp</extracomment>
        <translation>demostrada</translation>
    </message>
    <message>
        <source>the root $%1$</source>
        <extracomment>basins_figure.cpp
----------
roots_report.cpp</extracomment>
        <translation>la raíz $%1$</translation>
    </message>
    <message>
        <source>more than %1 sums, each rounded</source>
        <extracomment>rounded_sums.cpp</extracomment>
        <translation>más de %1 operaciones, cada una redondeada</translation>
    </message>
    <message>
        <source>Left end, a</source>
        <extracomment>run_columns.cpp</extracomment>
        <translation>Extremo izquierdo, a</translation>
    </message>
    <message>
        <source>Right end, b</source>
        <extracomment>run_columns.cpp</extracomment>
        <translation>Extremo derecho, b</translation>
    </message>
    <message>
        <source>f(a)</source>
        <extracomment>run_columns.cpp</extracomment>
        <translation>f(a)</translation>
    </message>
    <message>
        <source>f(b)</source>
        <extracomment>run_columns.cpp</extracomment>
        <translation>f(b)</translation>
    </message>
    <message>
        <source>Width of the bracket</source>
        <extracomment>run_columns.cpp</extracomment>
        <translation>Ancho del intervalo</translation>
    </message>
    <message>
        <source>Derivative at the estimate</source>
        <extracomment>run_columns.cpp</extracomment>
        <translation>Derivada en la aproximación</translation>
    </message>
    <message>
        <source>Step, with its sign</source>
        <extracomment>run_columns.cpp</extracomment>
        <translation>Paso, con su signo</translation>
    </message>
    <message>
        <source>Approximate error</source>
        <extracomment>run_columns.cpp</extracomment>
        <translation>Error aproximado</translation>
    </message>
    <message>
        <source>Approximate error, relative</source>
        <extracomment>run_columns.cpp</extracomment>
        <translation>Error aproximado, relativo</translation>
    </message>
    <message>
        <source>Approximate error, per cent</source>
        <extracomment>run_columns.cpp</extracomment>
        <translation>Error aproximado, porcentual</translation>
    </message>
    <message>
        <source>True error</source>
        <extracomment>run_columns.cpp</extracomment>
        <translation>Error verdadero</translation>
    </message>
    <message>
        <source>True error, relative</source>
        <extracomment>run_columns.cpp</extracomment>
        <translation>Error verdadero, relativo</translation>
    </message>
    <message>
        <source>True error, per cent</source>
        <extracomment>run_columns.cpp</extracomment>
        <translation>Error verdadero, porcentual</translation>
    </message>
    <message>
        <source>Correct digits</source>
        <extracomment>run_columns.cpp</extracomment>
        <translation>Cifras correctas</translation>
    </message>
    <message>
        <source>Ratio of successive errors</source>
        <extracomment>run_columns.cpp</extracomment>
        <translation>Cociente de errores sucesivos</translation>
    </message>
    <message>
        <source>Order, by Eq. 62</source>
        <extracomment>run_columns.cpp</extracomment>
        <translation>Orden, por la ec. 62</translation>
    </message>
    <message>
        <source>As Burden and Faires</source>
        <extracomment>run_columns.cpp</extracomment>
        <translation>Como Burden y Faires</translation>
    </message>
    <message>
        <source>As Chapra and Canale</source>
        <extracomment>run_columns.cpp</extracomment>
        <translation>Como Chapra y Canale</translation>
    </message>
    <message>
        <source>Iteration</source>
        <extracomment>run_columns.cpp
----------
setting_table.cpp</extracomment>
        <translation>Iteración</translation>
    </message>
    <message>
        <source>Number of the step</source>
        <extracomment>run_columns.cpp</extracomment>
        <translation>Número del paso</translation>
    </message>
    <message>
        <source>Subscript of the estimate</source>
        <extracomment>run_columns.cpp</extracomment>
        <translation>Subíndice de la aproximación</translation>
    </message>
    <message>
        <source>Estimate</source>
        <extracomment>run_columns.cpp</extracomment>
        <translation>Aproximación</translation>
    </message>
    <message>
        <source>Residual</source>
        <extracomment>run_columns.cpp</extracomment>
        <translation>Residuo</translation>
    </message>
    <message>
        <source>digits</source>
        <extracomment>run_columns.cpp</extracomment>
        <translation>cifras</translation>
    </message>
    <message>
        <source>evaluations</source>
        <extracomment>run_columns.cpp</extracomment>
        <translation>evaluaciones</translation>
    </message>
    <message>
        <source>Evaluations so far</source>
        <extracomment>run_columns.cpp</extracomment>
        <translation>Evaluaciones acumuladas</translation>
    </message>
    <message>
        <source>A table has at most 40 columns, which is the limit.</source>
        <extracomment>run_columns.cpp</extracomment>
        <translation>Una tabla tiene como mucho 40 columnas; ese es el límite.</translation>
    </message>
    <message>
        <source>This method has no column “%1”. Choose from %2; or take burden-faires or chapra-canale.</source>
        <extracomment>run_columns.cpp</extracomment>
        <translation>Este método no tiene la columna “%1”. Elija entre %2; o use burden-faires o chapra-canale.</translation>
    </message>
    <message>
        <source>There is no column “%1”. The manual lists them under Tables.</source>
        <extracomment>run_columns.cpp</extracomment>
        <translation>No existe la columna “%1”. El manual las enumera en Tables.</translation>
    </message>
    <message>
        <source>The root is outside the condition %1.</source>
        <extracomment>run_json.cpp</extracomment>
        <translation>La raíz no cumple la condición %1.</translation>
    </message>
    <message>
        <source>%1 on %2, from %3: %4.</source>
        <extracomment>run_report.cpp</extracomment>
        <translation>%1 con %2, desde %3: %4.</translation>
    </message>
    <message>
        <source>error</source>
        <extracomment>run_report.cpp</extracomment>
        <translation>error</translation>
    </message>
    <message>
        <source>%1, in %2: %3</source>
        <extracomment>run_report.cpp</extracomment>
        <translation>%1, en %2: %3</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <extracomment>variants.cpp
----------
convergence_figure.cpp
----------
run_report.cpp
----------
scene_words.cpp</extracomment>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Copy this &amp;value, with every digit</source>
        <extracomment>run_table.cpp</extracomment>
        <translation>Copiar este &amp;valor, con todas sus cifras</translation>
    </message>
    <message>
        <source>The curve is marked at %1.</source>
        <extracomment>scene_words.cpp</extracomment>
        <translation>La curva está marcada en %1.</translation>
    </message>
    <message>
        <source>From the curve at %1, the new estimate is %2.</source>
        <extracomment>scene_words.cpp</extracomment>
        <translation>A partir de la curva en %1, la nueva aproximación es %2.</translation>
    </message>
    <message>
        <source>The curve, and under it a strip that shows where each start ends.</source>
        <extracomment>basins.cpp</extracomment>
        <translation>La curva, y debajo una franja que muestra dónde acaba cada inicio.</translation>
    </message>
    <message>
        <source>The error of each step, on a logarithmic scale.</source>
        <extracomment>convergence.cpp</extracomment>
        <translation>El error de cada paso, en escala logarítmica.</translation>
    </message>
    <message>
        <source>rounds</source>
        <extracomment>search_figure.cpp</extracomment>
        <translation>rondas</translation>
    </message>
    <message>
        <source>no root</source>
        <extracomment>search_figure.cpp</extracomment>
        <translation>sin raíz</translation>
    </message>
    <message>
        <source>split</source>
        <extracomment>search_figure.cpp</extracomment>
        <translation>se divide</translation>
    </message>
    <message>
        <source>exactly one root</source>
        <extracomment>search_figure.cpp</extracomment>
        <translation>exactamente una raíz</translation>
    </message>
    <message>
        <source>Round %1. Each box holds the whole curve over its interval. With no root: %2. With exactly one: %3. To be split: %4.</source>
        <extracomment>search_figure.cpp</extracomment>
        <translation>Ronda %1. Cada caja contiene toda la curva en su intervalo. Sin raíz: %2. Con exactamente una: %3. Por dividir: %4.</translation>
    </message>
    <message>
        <source>Take the last two points</source>
        <extracomment>secant.cpp</extracomment>
        <translation>Tomar los dos últimos puntos</translation>
    </message>
    <message>
        <source>Both values are known already, so a step costs one evaluation.</source>
        <extracomment>secant.cpp</extracomment>
        <translation>Ambos valores ya se conocen, así que un paso cuesta una evaluación.</translation>
    </message>
    <message>
        <source>The step sets out from the older point, but with the newer one&apos;s $f$.</source>
        <extracomment>secant.cpp</extracomment>
        <translation>El paso sale del punto más antiguo, pero con el $f$ del más reciente.</translation>
    </message>
    <message>
        <source>The step sets out from the newer point, but with the older one&apos;s $f$.</source>
        <extracomment>secant.cpp</extracomment>
        <translation>El paso sale del punto más reciente, pero con el $f$ del más antiguo.</translation>
    </message>
    <message>
        <source>The fraction is upside down: the difference in $x$ goes on top.</source>
        <extracomment>secant.cpp</extracomment>
        <translation>La fracción está al revés: la diferencia en $x$ va arriba.</translation>
    </message>
    <message>
        <source>That chord keeps an older point. The secant always takes the last two, whatever their signs.</source>
        <extracomment>secant.cpp</extracomment>
        <translation>Esa cuerda conserva un punto más antiguo. La secante toma siempre los dos últimos, tengan el signo que tengan.</translation>
    </message>
    <message>
        <source>the chord through $%1$ and the point before is flat, so it never meets the axis</source>
        <extracomment>secant.cpp</extracomment>
        <translation>la cuerda por $%1$ y el punto anterior es horizontal, y nunca corta el eje</translation>
    </message>
    <message>
        <source>Evaluate $f$, $f&apos;$ and $f&apos;&apos;$</source>
        <extracomment>second_order.h</extracomment>
        <translation>Evaluar $f$, $f&apos;$ y $f&apos;&apos;$</translation>
    </message>
    <message>
        <source>That is Newton&apos;s step: the term with $f&apos;&apos;$ was left out.</source>
        <extracomment>second_order.h</extracomment>
        <translation>Ese es el paso de Newton: falta el término con $f&apos;&apos;$.</translation>
    </message>
    <message>
        <source>the tangent at $%1$ is flat, so the step has no length</source>
        <extracomment>second_order.h</extracomment>
        <translation>la tangente en $%1$ es horizontal, y el paso no tiene longitud</translation>
    </message>
    <message>
        <source>$f$ has no finite derivatives at $%1$</source>
        <extracomment>second_order.h</extracomment>
        <translation>$f$ no tiene derivadas finitas en $%1$</translation>
    </message>
    <message>
        <source>the formula&apos;s denominator is 0 at $%1$</source>
        <extracomment>second_order.h</extracomment>
        <translation>el denominador de la fórmula es 0 en $%1$</translation>
    </message>
    <message>
        <source>A percentage needs the relative stopping rule.</source>
        <extracomment>setting_reader.cpp</extracomment>
        <translation>Un porcentaje necesita el criterio de parada relativo.</translation>
    </message>
    <message>
        <source>The method “%1” keeps no bracket. Choose another rule.</source>
        <extracomment>setting_reader.cpp</extracomment>
        <translation>El método “%1” no mantiene un intervalo. Elija otro criterio.</translation>
    </message>
    <message>
        <source>A number must come before the “%”.</source>
        <extracomment>setting_reader.cpp</extracomment>
        <translation>Antes del “%” debe ir un número.</translation>
    </message>
    <message>
        <source>It cannot be “%1”. Choose from: %2.</source>
        <extracomment>setting_reader.cpp</extracomment>
        <translation>No puede ser “%1”. Elija entre: %2.</translation>
    </message>
    <message>
        <source>This setting is “on” or “off”.</source>
        <extracomment>setting_reader.cpp</extracomment>
        <translation>Este ajuste es “on” u “off”.</translation>
    </message>
    <message>
        <source>The number of steps is a whole number from 0 to 10,000, which is the limit.</source>
        <extracomment>setting_table.cpp</extracomment>
        <translation>El número de pasos es un entero de 0 a 10&#xa0;000, que es el límite.</translation>
    </message>
    <message>
        <source>Step + |f|</source>
        <extracomment>setting_table.cpp</extracomment>
        <translation>Paso + |f|</translation>
    </message>
    <message>
        <source>Step</source>
        <extracomment>setting_table.cpp
----------
transport.cpp</extracomment>
        <translation>Paso</translation>
    </message>
    <message>
        <source>Relative step</source>
        <extracomment>setting_table.cpp</extracomment>
        <translation>Paso relativo</translation>
    </message>
    <message>
        <source>Residual |f|</source>
        <extracomment>setting_table.cpp</extracomment>
        <translation>Residuo |f|</translation>
    </message>
    <message>
        <source>Half bracket</source>
        <extracomment>setting_table.cpp</extracomment>
        <translation>Medio intervalo</translation>
    </message>
    <message>
        <source>Nearest</source>
        <extracomment>setting_table.cpp</extracomment>
        <translation>Al más cercano</translation>
    </message>
    <message>
        <source>Chop</source>
        <extracomment>setting_table.cpp</extracomment>
        <translation>Truncar</translation>
    </message>
    <message>
        <source>Exact</source>
        <extracomment>setting_table.cpp</extracomment>
        <translation>Exacto</translation>
    </message>
    <message>
        <source>Formula</source>
        <extracomment>setting_table.cpp</extracomment>
        <translation>Fórmula</translation>
    </message>
    <message>
        <source>The function, or an equation.</source>
        <extracomment>setting_table.cpp</extracomment>
        <translation>La función, o una ecuación.</translation>
    </message>
    <message>
        <source>The method that makes the steps.</source>
        <extracomment>setting_table.cpp</extracomment>
        <translation>El método que da los pasos.</translation>
    </message>
    <message>
        <source>First start</source>
        <extracomment>setting_table.cpp</extracomment>
        <translation>Primer inicio</translation>
    </message>
    <message>
        <source>The start, such as pi/4, or one end of a bracket.</source>
        <extracomment>setting_table.cpp</extracomment>
        <translation>El inicio, como pi/4, o un extremo de un intervalo.</translation>
    </message>
    <message>
        <source>Second start</source>
        <extracomment>setting_table.cpp</extracomment>
        <translation>Segundo inicio</translation>
    </message>
    <message>
        <source>The second start, or the other end of a bracket.</source>
        <extracomment>setting_table.cpp</extracomment>
        <translation>El segundo inicio, o el otro extremo de un intervalo.</translation>
    </message>
    <message>
        <source>Third start</source>
        <extracomment>setting_table.cpp</extracomment>
        <translation>Tercer inicio</translation>
    </message>
    <message>
        <source>The third start.</source>
        <extracomment>setting_table.cpp</extracomment>
        <translation>El tercer inicio.</translation>
    </message>
    <message>
        <source>Power $N$</source>
        <extracomment>setting_table.cpp</extracomment>
        <translation>Potencia $N$</translation>
    </message>
    <message>
        <source>The power of the fitted curve; auto lets each step choose.</source>
        <extracomment>setting_table.cpp</extracomment>
        <translation>La potencia de la curva ajustada; con auto la elige cada paso.</translation>
    </message>
    <message>
        <source>Limit on $N$</source>
        <extracomment>setting_table.cpp</extracomment>
        <translation>Límite de $N$</translation>
    </message>
    <message>
        <source>A variable power is kept between −L and L.</source>
        <extracomment>setting_table.cpp</extracomment>
        <translation>Una potencia variable se mantiene entre −L y L.</translation>
    </message>
    <message>
        <source>The limit on N must be above 0, or “none”.</source>
        <extracomment>setting_table.cpp</extracomment>
        <translation>El límite de N debe ser mayor que 0, o “none”.</translation>
    </message>
    <message>
        <source>First $\delta$</source>
        <extracomment>setting_table.cpp</extracomment>
        <translation>Primer $\delta$</translation>
    </message>
    <message>
        <source>The spacing of the first three samples.</source>
        <extracomment>setting_table.cpp</extracomment>
        <translation>La separación de las tres primeras muestras.</translation>
    </message>
    <message>
        <source>δ must be above 0.</source>
        <extracomment>setting_table.cpp</extracomment>
        <translation>δ debe ser mayor que 0.</translation>
    </message>
    <message>
        <source>Factor $\beta$</source>
        <extracomment>setting_table.cpp</extracomment>
        <translation>Factor $\beta$</translation>
    </message>
    <message>
        <source>Later spacings are this times the last step squared.</source>
        <extracomment>setting_table.cpp</extracomment>
        <translation>Las separaciones siguientes son esto por el cuadrado del último paso.</translation>
    </message>
    <message>
        <source>β must be above 0.</source>
        <extracomment>setting_table.cpp</extracomment>
        <translation>β debe ser mayor que 0.</translation>
    </message>
    <message>
        <source>RootLens&apos;s own rules, which keep the fit but rescue a run that would fail needlessly.</source>
        <extracomment>setting_table.cpp</extracomment>
        <translation>Reglas propias de RootLens, que conservan el ajuste pero rescatan una iteración que fallaría sin necesidad.</translation>
    </message>
    <message>
        <source>Tolerance</source>
        <extracomment>setting_table.cpp</extracomment>
        <translation>Tolerancia</translation>
    </message>
    <message>
        <source>The run stops once its rule&apos;s measure falls below this. A relative one may be typed as 0.5%.</source>
        <extracomment>setting_table.cpp</extracomment>
        <translation>La iteración para cuando la medida de su criterio baja de este valor. Una relativa puede escribirse como 0.5%.</translation>
    </message>
    <message>
        <source>The tolerance cannot be negative.</source>
        <extracomment>setting_table.cpp</extracomment>
        <translation>La tolerancia no puede ser negativa.</translation>
    </message>
    <message>
        <source>Most steps</source>
        <extracomment>setting_table.cpp</extracomment>
        <translation>Máx. de pasos</translation>
    </message>
    <message>
        <source>The run gives up after this many steps, from 0 to 10,000.</source>
        <extracomment>setting_table.cpp</extracomment>
        <translation>La iteración se abandona tras este número de pasos, de 0 a 10&#xa0;000.</translation>
    </message>
    <message>
        <source>Stop on</source>
        <extracomment>setting_table.cpp</extracomment>
        <translation>Parar por</translation>
    </message>
    <message>
        <source>What must fall below the tolerance: paper (the step plus |f|, Eq. 61), step, relative (the step over |x|), residual (|f|) or bracket (half its width).</source>
        <extracomment>setting_table.cpp</extracomment>
        <translation>Qué debe bajar de la tolerancia: paper (el paso más |f|, ec. 61), step (el paso), relative (el paso entre |x|), residual (|f|) o bracket (medio intervalo).</translation>
    </message>
    <message>
        <source>Iterations</source>
        <extracomment>setting_table.cpp</extracomment>
        <translation>Iteraciones</translation>
    </message>
    <message>
        <source>Makes exactly this many steps, whatever the tolerance.</source>
        <extracomment>setting_table.cpp</extracomment>
        <translation>Da exactamente este número de pasos, sea cual sea la tolerancia.</translation>
    </message>
    <message>
        <source>Fit</source>
        <extracomment>setting_table.cpp</extracomment>
        <translation>Ajuste</translation>
    </message>
    <message>
        <source>How b is found: by the paper&apos;s formula, Eq. 12, or exactly, as the b of the least sum of squares.</source>
        <extracomment>setting_table.cpp</extracomment>
        <translation>Cómo se halla b: con la fórmula del artículo, ec. 12, o exactamente, como el b de la menor suma de cuadrados.</translation>
    </message>
    <message>
        <source>Solve for</source>
        <extracomment>setting_table.cpp</extracomment>
        <translation>Despejar</translation>
    </message>
    <message>
        <source>The name to solve for, where several have no value.</source>
        <extracomment>setting_table.cpp</extracomment>
        <translation>El nombre que se despeja, cuando hay varios sin valor.</translation>
    </message>
    <message>
        <source>Your own method: the next estimate, from x, f, f&apos;, f&apos;&apos;, x_{n-1} and sub-steps after “where”.</source>
        <extracomment>setting_table.cpp</extracomment>
        <translation>Su propio método: la siguiente aproximación, a partir de x, f, f&apos;, f&apos;&apos;, x_{n-1} y de subpasos tras “where”.</translation>
    </message>
    <message>
        <source>Fraction $\delta$</source>
        <extracomment>setting_table.cpp</extracomment>
        <translation>Fracción $\delta$</translation>
    </message>
    <message>
        <source>The modified secant&apos;s second point lies this fraction of x further on.</source>
        <extracomment>setting_table.cpp</extracomment>
        <translation>El segundo punto de la secante modificada está esta fracción de x más allá.</translation>
    </message>
    <message>
        <source>The fraction δ cannot be 0.</source>
        <extracomment>setting_table.cpp</extracomment>
        <translation>La fracción δ no puede ser 0.</translation>
    </message>
    <message>
        <source>Works to this many significant digits, from 2 to 10,000, and not in doubles.</source>
        <extracomment>setting_table.cpp</extracomment>
        <translation>Trabaja con estas cifras significativas, de 2 a 10&#xa0;000, y no en doble precisión.</translation>
    </message>
    <message>
        <source>The precision is a whole number of digits from 2 to 10,000, which is the limit.</source>
        <extracomment>setting_table.cpp</extracomment>
        <translation>La precisión es un número entero de cifras de 2 a 10&#xa0;000, que es el límite.</translation>
    </message>
    <message>
        <source>Rounding</source>
        <extracomment>setting_table.cpp</extracomment>
        <translation>Redondeo</translation>
    </message>
    <message>
        <source>How each result is brought to those digits: halves away from zero, or cut toward it.</source>
        <extracomment>setting_table.cpp</extracomment>
        <translation>Cómo se lleva cada resultado a esas cifras: las mitades se alejan de cero, o se trunca hacia él.</translation>
    </message>
    <message>
        <source>State the proof</source>
        <extracomment>setting_table.cpp</extracomment>
        <translation>Enunciar la demostración</translation>
    </message>
    <message>
        <source>Adds to a root&apos;s verdict a proof of it, or says that there is none.</source>
        <extracomment>setting_table.cpp</extracomment>
        <translation>Añade al veredicto de una raíz su demostración, o dice que no la hay.</translation>
    </message>
    <message>
        <source>A plot of %1, from %2 to %3, to draw the steps on.</source>
        <extracomment>sheet.cpp</extracomment>
        <translation>Una gráfica de %1, de %2 a %3, para dibujar los pasos.</translation>
    </message>
    <message>
        <source>A plot of %1, from %2 to %3, with the first steps drawn.</source>
        <extracomment>sheet.cpp</extracomment>
        <translation>Una gráfica de %1, de %2 a %3, con los primeros pasos dibujados.</translation>
    </message>
    <message>
        <source>Answer: $%1=%2$, at step %3.</source>
        <extracomment>sheet.cpp</extracomment>
        <translation>Respuesta: $%1=%2$, en el paso %3.</translation>
    </message>
    <message>
        <source>Carried on: %1</source>
        <extracomment>sheet.cpp</extracomment>
        <translation>Si se continúa: %1</translation>
    </message>
    <message>
        <source>Step %1</source>
        <extracomment>sheet.cpp
----------
worked_lines.cpp</extracomment>
        <translation>Paso %1</translation>
    </message>
    <message>
        <source>Key: %1</source>
        <extracomment>sheet.cpp</extracomment>
        <translation>Solucionario: %1</translation>
    </message>
    <message>
        <source>Variant %1</source>
        <extracomment>sheet.cpp</extracomment>
        <translation>Variante %1</translation>
    </message>
    <message>
        <source>Name:</source>
        <extracomment>sheet.cpp</extracomment>
        <translation>Nombre:</translation>
    </message>
    <message>
        <source>Exercise %1. %2</source>
        <extracomment>sheet.cpp</extracomment>
        <translation>Ejercicio %1. %2</translation>
    </message>
    <message>
        <source>Answer:</source>
        <extracomment>sheet.cpp</extracomment>
        <translation>Respuesta:</translation>
    </message>
    <message>
        <source>That comes from rounding, but this exercise chops.</source>
        <extracomment>mistakes.cpp</extracomment>
        <translation>Eso sale al redondear, pero este ejercicio trunca.</translation>
    </message>
    <message>
        <source>That comes from chopping, but this exercise rounds.</source>
        <extracomment>mistakes.cpp</extracomment>
        <translation>Eso sale al truncar, pero este ejercicio redondea.</translation>
    </message>
    <message>
        <source>That keeps the calculator&apos;s digits. Cut back to %1 after every operation.</source>
        <extracomment>mistakes.cpp</extracomment>
        <translation>Eso conserva las cifras de la calculadora. Recorte a %1 tras cada operación.</translation>
    </message>
    <message>
        <source>That is the answer with a calculator set to degrees. Use radians.</source>
        <extracomment>mistakes.cpp</extracomment>
        <translation>Esa es la respuesta con la calculadora en grados. Use radianes.</translation>
    </message>
    <message>
        <source>That is the answer with logarithms to base 10. Use the natural one, ln.</source>
        <extracomment>mistakes.cpp</extracomment>
        <translation>Esa es la respuesta con logaritmos en base 10. Use el natural, ln.</translation>
    </message>
    <message>
        <source>The step has the right length but the wrong sign: check the minus.</source>
        <extracomment>mistakes.cpp</extracomment>
        <translation>El paso tiene la longitud correcta, pero el signo cambiado: revise el menos.</translation>
    </message>
    <message>
        <source>That is only the correction. Take it from the estimate before.</source>
        <extracomment>mistakes.cpp</extracomment>
        <translation>Eso es solo la corrección. Réstela de la aproximación anterior.</translation>
    </message>
    <message>
        <source>The size is right, but the answer has the wrong sign.</source>
        <extracomment>mistakes.cpp</extracomment>
        <translation>El tamaño es correcto, pero la respuesta tiene el signo cambiado.</translation>
    </message>
    <message>
        <source>The run was cancelled. Change the problem, or use fewer digits or steps.</source>
        <extracomment>solution.cpp</extracomment>
        <translation>Se canceló la iteración. Cambie el problema, o use menos cifras o pasos.</translation>
    </message>
    <message>
        <source>The run could not be finished. %1</source>
        <extracomment>solution.cpp</extracomment>
        <translation>No se pudo terminar la iteración. %1</translation>
    </message>
    <message>
        <source>The file is larger than 5 MB, which is the limit.</source>
        <extracomment>spreadsheet.cpp</extracomment>
        <translation>El archivo ocupa más de 5 MB, que es el límite.</translation>
    </message>
    <message>
        <source>A quotation mark is opened and never closed.</source>
        <extracomment>spreadsheet.cpp</extracomment>
        <translation>Se abren unas comillas que no se cierran.</translation>
    </message>
    <message>
        <source>This is not a text file. In the spreadsheet, save it as CSV.</source>
        <extracomment>spreadsheet.cpp</extracomment>
        <translation>Esto no es un archivo de texto. En la hoja de cálculo, guárdelo como CSV.</translation>
    </message>
    <message>
        <source>%1 is defined in the formula, so the value given for it is not used.</source>
        <extracomment>stages.cpp</extracomment>
        <translation>%1 se define en la fórmula, y el valor que se le dio no se usa.</translation>
    </message>
    <message>
        <source>%1 is defined here, so it cannot be the unknown.</source>
        <extracomment>stages.cpp</extracomment>
        <translation>%1 se define aquí, y no puede ser la incógnita.</translation>
    </message>
    <message>
        <source>The formula is empty. Type one, such as x^2 - 2.</source>
        <extracomment>stages.cpp</extracomment>
        <translation>La fórmula está vacía. Escriba una, como x^2 - 2.</translation>
    </message>
    <message>
        <source>%1 is to be the unknown, but it is not in the formula.</source>
        <extracomment>stages.cpp</extracomment>
        <translation>%1 ha de ser la incógnita, pero no está en la fórmula.</translation>
    </message>
    <message>
        <source>%1 has no value, so the right side is solved for 0.</source>
        <extracomment>stages.cpp</extracomment>
        <translation>%1 no tiene valor, así que se iguala a 0 el lado derecho.</translation>
    </message>
    <message>
        <source>%1 is the one name without a value, so it is taken as the unknown.</source>
        <extracomment>stages.cpp</extracomment>
        <translation>%1 es el único nombre sin valor, y se toma como incógnita.</translation>
    </message>
    <message>
        <source>There is no x, so %1 is taken as the variable.</source>
        <extracomment>stages.cpp</extracomment>
        <translation>No hay x, así que se toma %1 como variable.</translation>
    </message>
    <message>
        <source>The order cannot depend on the unknown. It comes first, as in %1(0, x).</source>
        <extracomment>stages.cpp</extracomment>
        <translation>El orden no puede depender de la incógnita. Va primero, como en %1(0, x).</translation>
    </message>
    <message>
        <source>%1 is defined but never used.</source>
        <extracomment>stages.cpp</extracomment>
        <translation>%1 se define, pero no se usa.</translation>
    </message>
    <message>
        <source>The value given for %1 is never used.</source>
        <extracomment>statement.cpp</extracomment>
        <translation>El valor dado a %1 no se usa.</translation>
    </message>
    <message>
        <source>The values given for %1 are never used.</source>
        <extracomment>statement.cpp</extracomment>
        <translation>Los valores dados a %1 no se usan.</translation>
    </message>
    <message>
        <source>e has a value here, so it is not Euler&apos;s number. For that, write exp(…).</source>
        <extracomment>statement.cpp</extracomment>
        <translation>Aquí e tiene valor, y no es el número de Euler. Para eso, escriba exp(…).</translation>
    </message>
    <message>
        <source>The parameter %1 has no value. Give it one, as in --set %1=2.</source>
        <extracomment>statement.cpp</extracomment>
        <translation>El parámetro %1 no tiene valor. Dele uno, como en --set %1=2.</translation>
    </message>
    <message>
        <source>The value of %1: %2</source>
        <extracomment>statement.cpp</extracomment>
        <translation>El valor de %1: %2</translation>
    </message>
    <message>
        <source>A problem has one equation. The rest must be definitions, such as a = 2 or g(t) = t^2.</source>
        <extracomment>statements.cpp</extracomment>
        <translation>Un problema tiene una sola ecuación. Lo demás deben ser definiciones, como a = 2 o g(t) = t^2.</translation>
    </message>
    <message>
        <source>%1 needs a value after its “=”.</source>
        <extracomment>statements.cpp</extracomment>
        <translation>%1 necesita un valor tras su “=”.</translation>
    </message>
    <message>
        <source>The arguments of %1 need different names.</source>
        <extracomment>statements.cpp</extracomment>
        <translation>Los argumentos de %1 necesitan nombres distintos.</translation>
    </message>
    <message>
        <source>%1 is defined twice. Remove one of them.</source>
        <extracomment>statements.cpp</extracomment>
        <translation>%1 se define dos veces. Quite una.</translation>
    </message>
    <message>
        <source>The second point is $z=%1+f(%1)$, which closes in as $f$ shrinks.</source>
        <extracomment>steffensen.cpp</extracomment>
        <translation>El segundo punto es $z=%1+f(%1)$, que se acerca al disminuir $f$.</translation>
    </message>
    <message>
        <source>The numerator is $f(x)^2$: the square was left out.</source>
        <extracomment>steffensen.cpp</extracomment>
        <translation>El numerador es $f(x)^2$: falta el cuadrado.</translation>
    </message>
    <message>
        <source>That is only the second point, $x+f(x)$. The chord is still to be drawn.</source>
        <extracomment>steffensen.cpp</extracomment>
        <translation>Eso es solo el segundo punto, $x+f(x)$. Falta trazar la cuerda.</translation>
    </message>
    <message>
        <source>The second point is $x+f(x)$, not $x-f(x)$.</source>
        <extracomment>steffensen.cpp</extracomment>
        <translation>El segundo punto es $x+f(x)$, no $x-f(x)$.</translation>
    </message>
    <message>
        <source>Steffensen</source>
        <extracomment>steffensen.cpp</extracomment>
        <translation>Steffensen</translation>
    </message>
    <message>
        <source>from $%1$, the second point $x+f(x)$ lies where $f$ has no finite value</source>
        <extracomment>steffensen.cpp</extracomment>
        <translation>desde $%1$, el segundo punto $x+f(x)$ cae donde $f$ no tiene valor finito</translation>
    </message>
    <message>
        <source>the chord from $%1$ to $x+f(x)$ is flat, so it never meets the axis</source>
        <extracomment>steffensen.cpp</extracomment>
        <translation>la cuerda de $%1$ a $x+f(x)$ es horizontal, y nunca corta el eje</translation>
    </message>
    <message>
        <source>is undefined</source>
        <extracomment>step_figure.cpp</extracomment>
        <translation>no existe</translation>
    </message>
    <message>
        <source>your guess</source>
        <extracomment>step_figure.cpp</extracomment>
        <translation>su predicción</translation>
    </message>
    <message>
        <source>Each tread is one floating-point number: there are none between.</source>
        <extracomment>step_figure.cpp</extracomment>
        <translation>Cada peldaño es un número de coma flotante: entre ellos no hay otros.</translation>
    </message>
    <message>
        <source>The roughness is real: it is the rounding error in computing $f$.</source>
        <extracomment>step_figure.cpp</extracomment>
        <translation>La rugosidad es real: es el error de redondeo al calcular $f$.</translation>
    </message>
    <message>
        <source>magnified $%1$ times</source>
        <extracomment>step_figure.cpp</extracomment>
        <translation>ampliado $%1$ veces</translation>
    </message>
    <message>
        <source>residuals $%1$</source>
        <extracomment>step_figure.cpp</extracomment>
        <translation>residuos $%1$</translation>
    </message>
    <message>
        <source>a tread for each floating-point $x$</source>
        <extracomment>step_figure.cpp</extracomment>
        <translation>un peldaño por cada $x$ de coma flotante</translation>
    </message>
    <message>
        <source>overview</source>
        <extracomment>step_figure.cpp</extracomment>
        <translation>vista general</translation>
    </message>
    <message>
        <source>half the bracket</source>
        <extracomment>stop_test.cpp</extracomment>
        <translation>medio intervalo</translation>
    </message>
    <message>
        <source>new bracket</source>
        <extracomment>stop_test.cpp</extracomment>
        <translation>nuevo intervalo</translation>
    </message>
    <message>
        <source>step %1 of the %2 asked for</source>
        <extracomment>stop_test.cpp</extracomment>
        <translation>paso %1 de los %2 pedidos</translation>
    </message>
    <message>
        <source>stop</source>
        <extracomment>stop_test.cpp</extracomment>
        <translation>parar</translation>
    </message>
    <message>
        <source>go on</source>
        <extracomment>stop_test.cpp</extracomment>
        <translation>seguir</translation>
    </message>
    <message>
        <source>no earlier estimate to test against</source>
        <extracomment>stop_test.cpp</extracomment>
        <translation>no hay aproximación anterior con que comparar</translation>
    </message>
    <message>
        <source>out of steps</source>
        <extracomment>stop_test.cpp</extracomment>
        <translation>sin más pasos</translation>
    </message>
    <message>
        <source>rounding ends it</source>
        <extracomment>stop_test.cpp</extracomment>
        <translation>el redondeo la detiene</translation>
    </message>
    <message>
        <source>no use going on</source>
        <extracomment>stop_test.cpp</extracomment>
        <translation>es inútil seguir</translation>
    </message>
    <message>
        <source>By page %1 this comes to more than 100,000 figures, which is the limit. Export one step of each page, or lower the most steps.</source>
        <extracomment>storyboard.cpp</extracomment>
        <translation>En la página %1 ya salen más de 100&#xa0;000 figuras, que es el límite. Exporte un paso de cada página, o baje el máximo de pasos.</translation>
    </message>
    <message>
        <source>Page %1, field “%2”: %3</source>
        <extracomment>storyboard.cpp</extracomment>
        <translation>Página %1, campo “%2”: %3</translation>
    </message>
    <message>
        <source>Page %1 has no parameter to follow a root against.</source>
        <extracomment>branch.cpp</extracomment>
        <translation>La página %1 no tiene ningún parámetro frente al que seguir una raíz.</translation>
    </message>
    <message>
        <source>The paper, computed afresh</source>
        <extracomment>storyboard.cpp</extracomment>
        <translation>El artículo, calculado de nuevo</translation>
    </message>
    <message>
        <source>Where each start ends. A fainter colour means more steps.</source>
        <extracomment>basins_figure.cpp</extracomment>
        <translation>Dónde acaba cada inicio. Un color más tenue indica más pasos.</translation>
    </message>
    <message>
        <source>%1 from $%2$: %3, at step %4</source>
        <extracomment>basins_figure.cpp</extracomment>
        <translation>%1 desde $%2$: %3, en el paso %4</translation>
    </message>
    <message>
        <source>Where each start ends</source>
        <extracomment>basins_view.cpp</extracomment>
        <translation>Dónde acaba cada inicio</translation>
    </message>
    <message>
        <source>Working out where each start ends: %1%</source>
        <extracomment>basins_view.cpp</extracomment>
        <translation>Calculando dónde acaba cada inicio: %1%</translation>
    </message>
    <message>
        <source>%1: no start here reaches the root %2.</source>
        <extracomment>basins_view.cpp</extracomment>
        <translation>%1: ningún inicio de aquí llega a la raíz %2.</translation>
    </message>
    <message>
        <source>Plot of many runs</source>
        <extracomment>study_view.cpp</extracomment>
        <translation>Gráfica de muchas iteraciones</translation>
    </message>
    <message>
        <source>Click, or press Page Down, for the next round. Page Up goes back, and H returns to the steps.</source>
        <extracomment>study_view.cpp</extracomment>
        <translation>Haga clic, o pulse Av Pág, para la siguiente ronda. Re Pág retrocede, y H vuelve a los pasos.</translation>
    </message>
    <message>
        <source>No bracket</source>
        <extracomment>verdict_words.cpp</extracomment>
        <translation>Sin intervalo</translation>
    </message>
    <message>
        <source>outcome</source>
        <extracomment>sweep_report.cpp</extracomment>
        <translation>resultado</translation>
    </message>
    <message>
        <source>root</source>
        <extracomment>sweep_report.cpp</extracomment>
        <translation>raíz</translation>
    </message>
    <message>
        <source>starts</source>
        <extracomment>basins_figure.cpp
----------
sweep_report.cpp</extracomment>
        <translation>inicios</translation>
    </message>
    <message>
        <source>share (%)</source>
        <extracomment>sweep_report.cpp</extracomment>
        <translation>parte (%)</translation>
    </message>
    <message>
        <source>mean steps</source>
        <extracomment>sweep_report.cpp</extracomment>
        <translation>media de pasos</translation>
    </message>
    <message>
        <source>T&amp;able</source>
        <extracomment>table_menu.cpp</extracomment>
        <translation>C&amp;olumnas y cifras</translation>
    </message>
    <message>
        <source>The usual columns</source>
        <extracomment>table_menu.cpp</extracomment>
        <translation>Las columnas habituales</translation>
    </message>
    <message>
        <source>&amp;Columns</source>
        <extracomment>table_menu.cpp</extracomment>
        <translation>C&amp;olumnas</translation>
    </message>
    <message>
        <source>Rows %1 to %2 of %3</source>
        <extracomment>table_panel.cpp</extracomment>
        <translation>Filas %1 a %2 de %3</translation>
    </message>
    <message>
        <source>A page of text has no table.</source>
        <extracomment>tables.cpp</extracomment>
        <translation>Una página de texto no tiene tabla.</translation>
    </message>
    <message>
        <source>rootlens roots needs --from and --to, or a formula that ends as in “on [3, 6]”.</source>
        <extracomment>text_commands.cpp</extracomment>
        <translation>rootlens roots necesita --from y --to, o una fórmula que acabe como en “on [3, 6]”.</translation>
    </message>
    <message>
        <source>A lesson&apos;s name must end in .rootlens.</source>
        <extracomment>text_commands.cpp</extracomment>
        <translation>El nombre de una lección debe acabar en .rootlens.</translation>
    </message>
    <message>
        <source>This folder cannot be made.</source>
        <extracomment>text_commands.cpp
----------
recovery.cpp</extracomment>
        <translation>No se puede crear esta carpeta.</translation>
    </message>
    <message>
        <source>Three-point</source>
        <extracomment>order_evidence.cpp
----------
three_point.cpp</extracomment>
        <translation>Tres puntos</translation>
    </message>
    <message>
        <source>the safeguard</source>
        <extracomment>three_point.cpp</extracomment>
        <translation>la salvaguarda</translation>
    </message>
    <message>
        <source>N = 2</source>
        <extracomment>three_point.cpp</extracomment>
        <translation>N = 2</translation>
    </message>
    <message>
        <source>N unlimited</source>
        <extracomment>three_point.cpp</extracomment>
        <translation>N sin límite</translation>
    </message>
    <message>
        <source>N = %1</source>
        <extracomment>three_point.cpp</extracomment>
        <translation>N = %1</translation>
    </message>
    <message>
        <source>N within ±%1</source>
        <extracomment>three_point.cpp</extracomment>
        <translation>N entre ±%1</translation>
    </message>
    <message>
        <source>%1, exact fit</source>
        <extracomment>three_point.cpp</extracomment>
        <translation>%1, ajuste exacto</translation>
    </message>
    <message>
        <source>%1, safeguarded</source>
        <extracomment>three_point.cpp</extracomment>
        <translation>%1, con salvaguarda</translation>
    </message>
    <message>
        <source>no $\delta$ keeps both outer samples around $%1$ where $f$ is defined</source>
        <extracomment>three_point.h</extracomment>
        <translation>ningún $\delta$ deja las dos muestras exteriores de $%1$ donde $f$ está definida</translation>
    </message>
    <message>
        <source>no $\delta$ makes the outer samples around $%1$ differ, so there is no slope</source>
        <extracomment>three_point.h</extracomment>
        <translation>ningún $\delta$ hace distintas las muestras exteriores de $%1$, y no hay pendiente</translation>
    </message>
    <message>
        <source>the samples around $%1$ lie on an exponential, which makes $N$ infinite</source>
        <extracomment>three_point.h</extracomment>
        <translation>las muestras en torno a $%1$ están sobre una exponencial, lo que hace $N$ infinito</translation>
    </message>
    <message>
        <source>Sample three points</source>
        <extracomment>three_point_words.cpp</extracomment>
        <translation>Evaluar tres puntos</translation>
    </message>
    <message>
        <source>Choose the power</source>
        <extracomment>three_point_words.cpp</extracomment>
        <translation>Elegir la potencia</translation>
    </message>
    <message>
        <source>$N$ is fixed. $s$ is the slope across the samples.</source>
        <extracomment>three_point_words.cpp</extracomment>
        <translation>$N$ es fijo. $s$ es la pendiente entre las muestras.</translation>
    </message>
    <message>
        <source>Safeguard: such an $N$ leads to poles or stands still, so $N=1$ is used.</source>
        <extracomment>three_point_words.cpp</extracomment>
        <translation>Salvaguarda: un $N$ así lleva a polos o no avanza, y se usa $N=1$.</translation>
    </message>
    <message>
        <source>$N$ is clamped to its limit, $%1$.</source>
        <extracomment>three_point_words.cpp</extracomment>
        <translation>$N$ se recorta a su límite, $%1$.</translation>
    </message>
    <message>
        <source>$s$ is the slope and $c$ the curvature of the samples.</source>
        <extracomment>three_point_words.cpp</extracomment>
        <translation>$s$ es la pendiente y $c$ la curvatura de las muestras.</translation>
    </message>
    <message>
        <source>Safeguard (not in the paper)</source>
        <extracomment>three_point_words.cpp
----------
setting_table.cpp</extracomment>
        <translation>Salvaguarda (no está en el artículo)</translation>
    </message>
    <message>
        <source>$b$, not taken</source>
        <extracomment>three_point_words.cpp</extracomment>
        <translation>$b$, descartado</translation>
    </message>
    <message>
        <source>sign change</source>
        <extracomment>three_point_words.cpp</extracomment>
        <translation>cambio de signo</translation>
    </message>
    <message>
        <source>No $\delta$ gives a slope here, so there is no fit.</source>
        <extracomment>three_point_words.cpp</extracomment>
        <translation>Aquí ningún $\delta$ da pendiente, y no hay ajuste.</translation>
    </message>
    <message>
        <source>Safeguard: $\delta$ is too wide for Eq. 12 at this $N$, so the fit is exact. %1</source>
        <extracomment>three_point_words.cpp</extracomment>
        <translation>Salvaguarda: $\delta$ es demasiado ancho para la ec. 12 con este $N$, y el ajuste es exacto. %1</translation>
    </message>
    <message>
        <source>That is the $b$ of Eq. 12. This run takes the $b$ of the least sum of squares.</source>
        <extracomment>three_point_words.cpp</extracomment>
        <translation>Ese es el $b$ de la ec. 12. Esta iteración toma el $b$ de la menor suma de cuadrados.</translation>
    </message>
    <message>
        <source>The factor $N$ was left out: the step is $N$ times the weighted mean over the slope.</source>
        <extracomment>three_point_words.cpp</extracomment>
        <translation>Falta el factor $N$: el paso es $N$ por la media ponderada, entre la pendiente.</translation>
    </message>
    <message>
        <source>The slope was taken over $\delta$, but the outer samples are $2\delta$ apart.</source>
        <extracomment>three_point_words.cpp</extracomment>
        <translation>La pendiente se tomó sobre $\delta$, pero las muestras exteriores distan $2\delta$.</translation>
    </message>
    <message>
        <source>$N$ was not held to its limit.</source>
        <extracomment>three_point_words.cpp</extracomment>
        <translation>No se recortó $N$ a su límite.</translation>
    </message>
    <message numerus="yes">
        <source>once|%n times</source>
        <extracomment>three_point_words.cpp</extracomment>
        <translation>
            <numerusform>una vez</numerusform>
            <numerusform>%n veces</numerusform>
        </translation>
    </message>
    <message>
        <source>$\delta$ was cut to a tenth %1, to bring it below 1.</source>
        <extracomment>three_point_words.cpp</extracomment>
        <translation>$\delta$ se dividió entre diez %1, para que fuera menor que 1.</translation>
    </message>
    <message>
        <source>$\delta$ was raised to 4 units in the last place of $x$, the least allowed.</source>
        <extracomment>three_point_words.cpp</extracomment>
        <translation>$\delta$ se subió a 4 unidades de la última cifra de $x$, el mínimo permitido.</translation>
    </message>
    <message>
        <source>Squaring so short a step would sink $\delta$ into rounding noise, so a floor applies.</source>
        <extracomment>three_point_words.cpp</extracomment>
        <translation>El cuadrado de un paso tan corto hundiría $\delta$ en el ruido de redondeo, y se aplica un mínimo.</translation>
    </message>
    <message>
        <source>Safeguard: the run is gaining slowly, so $\delta$ was kept wide enough to see past rounding.</source>
        <extracomment>three_point_words.cpp</extracomment>
        <translation>Salvaguarda: la iteración avanza despacio, y $\delta$ se mantuvo lo bastante ancho para superar el redondeo.</translation>
    </message>
    <message>
        <source>Safeguard: $\delta$ was narrowed, because the samples bent round a dip of $f$.</source>
        <extracomment>three_point_words.cpp</extracomment>
        <translation>Salvaguarda: $\delta$ se estrechó, porque las muestras rodeaban un valle de $f$.</translation>
    </message>
    <message>
        <source>$\delta$ was halved %1, because $f$ had no finite value at a sample.</source>
        <extracomment>three_point_words.cpp</extracomment>
        <translation>$\delta$ se redujo a la mitad %1, porque $f$ no tenía valor finito en una muestra.</translation>
    </message>
    <message>
        <source>$\delta$ was widened by half %1, because the outer samples were equal.</source>
        <extracomment>three_point_words.cpp</extracomment>
        <translation>$\delta$ se ensanchó en su mitad %1, porque las muestras exteriores eran iguales.</translation>
    </message>
    <message>
        <source>$b$ is a leap, so the step is cut to ten times the size of $x$.</source>
        <extracomment>three_point_words.cpp</extracomment>
        <translation>$b$ es un gran salto, y el paso se recorta a diez veces el tamaño de $x$.</translation>
    </message>
    <message>
        <source>$f$ has no usable value at the first choice, so the step is pulled back.</source>
        <extracomment>three_point_words.cpp</extracomment>
        <translation>$f$ no tiene valor utilizable en la primera opción, y el paso se acorta.</translation>
    </message>
    <message>
        <source>The fit gives no $b$ inside the sign change that is held, so its middle is taken.</source>
        <extracomment>three_point_words.cpp</extracomment>
        <translation>El ajuste no da ningún $b$ dentro del cambio de signo guardado, y se toma su centro.</translation>
    </message>
    <message>
        <source>The fit is gaining too little, so the middle of the sign change is taken.</source>
        <extracomment>three_point_words.cpp</extracomment>
        <translation>El ajuste gana muy poco, y se toma el centro del cambio de signo.</translation>
    </message>
    <message>
        <source>The run was stuck. A search outward from the start found a sign change; its middle is taken.</source>
        <extracomment>three_point_words.cpp</extracomment>
        <translation>La iteración estaba atascada. Una búsqueda desde el inicio hacia fuera halló un cambio de signo; se toma su centro.</translation>
    </message>
    <message>
        <source>The sign change was a pole or a jump. A search beside it found another; its middle is taken.</source>
        <extracomment>three_point_words.cpp</extracomment>
        <translation>El cambio de signo era un polo o un salto. Una búsqueda a su lado halló otro; se toma su centro.</translation>
    </message>
    <message>
        <source>$|f|$ is no smaller at the first choice, so the step is halved until it is.</source>
        <extracomment>three_point_words.cpp</extracomment>
        <translation>$|f|$ no es menor en la primera opción, y el paso se reduce a la mitad hasta que lo sea.</translation>
    </message>
    <message>
        <source>The run was stuck, and a search found no sign change. It goes on from the deepest dip of $|f|$ that the search met.</source>
        <extracomment>three_point_words.cpp</extracomment>
        <translation>La iteración estaba atascada, y la búsqueda no halló ningún cambio de signo. Sigue desde el valle más hondo de $|f|$ que encontró.</translation>
    </message>
    <message>
        <source>$N$ is fixed at $%1$, below 0, so $b=%2$ is the curve&apos;s asymptote and not a zero.</source>
        <extracomment>three_point_words.cpp</extracomment>
        <translation>$N$ está fijado en $%1$, menor que 0, así que $b=%2$ es la asíntota de la curva y no un cero.</translation>
    </message>
    <message>
        <source>Eq. 21 gave $N=%1$, below 0, so $b=%2$ is the curve&apos;s asymptote and not a zero.</source>
        <extracomment>three_point_words.cpp</extracomment>
        <translation>La ec. 21 dio $N=%1$, menor que 0, así que $b=%2$ es la asíntota de la curva y no un cero.</translation>
    </message>
    <message>
        <source>$N$ is only $%1$, so the curve is nearly flat, and $b$ lies $%2$ from the samples although $f$ is $%3$ there.</source>
        <extracomment>three_point_words.cpp</extracomment>
        <translation>$N$ solo vale $%1$, así que la curva es casi plana, y $b$ queda a $%2$ de las muestras aunque allí $f$ vale $%3$.</translation>
    </message>
    <message>
        <source>Pause</source>
        <extracomment>transport.cpp</extracomment>
        <translation>Pausa</translation>
    </message>
    <message>
        <source>Least squares</source>
        <extracomment>transport.cpp</extracomment>
        <translation>Mín. cuadrados</translation>
    </message>
    <message>
        <source>In full</source>
        <extracomment>transport.cpp</extracomment>
        <translation>En detalle</translation>
    </message>
    <message>
        <source>Follow</source>
        <extracomment>transport.cpp</extracomment>
        <translation>Seguir</translation>
    </message>
    <message>
        <source>Whole run</source>
        <extracomment>transport.cpp</extracomment>
        <translation>Ver todo</translation>
    </message>
    <message>
        <source>Play</source>
        <extracomment>transport.cpp</extracomment>
        <translation>Iniciar</translation>
    </message>
    <message>
        <source>This iterate is not known yet: it is the one being worked out, or later.</source>
        <extracomment>unknown.cpp</extracomment>
        <translation>Este iterado aún no se conoce: es el que se está calculando, o uno posterior.</translation>
    </message>
    <message>
        <source>A fixed-point iteration uses only the latest iterate. For more, write your own method.</source>
        <extracomment>unknown.cpp</extracomment>
        <translation>Una iteración de punto fijo solo usa el último iterado. Para más, escriba su propio método.</translation>
    </message>
    <message>
        <source>A method can use the last three iterates, which is the limit.</source>
        <extracomment>unknown.cpp</extracomment>
        <translation>Un método puede usar los tres últimos iterados; ese es el límite.</translation>
    </message>
    <message>
        <source>Nothing varies, so there is only one variant. Give one of the problem&apos;s names its values, as in a=3..60 or x0=1;2;3.</source>
        <extracomment>variants.cpp</extracomment>
        <translation>Nada varía, y solo hay una variante. Dé valores a uno de los nombres del problema, como en a=3..60 o x0=1;2;3.</translation>
    </message>
    <message>
        <source>There are too few fair variants: %1 of the %2 asked for. A fair one has its own answers, ends as the model run does (%3), and needs about as many steps (%4). Widen the values, or ask for fewer.</source>
        <extracomment>variants.cpp</extracomment>
        <translation>Hay muy pocas variantes equitativas: %1 de las %2 pedidas. Una equitativa tiene sus propias respuestas, acaba como la del modelo (%3) y necesita más o menos los mismos pasos (%4). Amplíe los valores, o pida menos.</translation>
    </message>
    <message>
        <source>How the run ended</source>
        <extracomment>verdict_box.cpp</extracomment>
        <translation>Cómo acabó la iteración</translation>
    </message>
    <message>
        <source>Proof</source>
        <extracomment>verdict_box.cpp</extracomment>
        <translation>Prueba</translation>
    </message>
    <message>
        <source>This root is proved. Show the proof.</source>
        <extracomment>verdict_box.cpp</extracomment>
        <translation>Esta raíz está demostrada. Ver la demostración.</translation>
    </message>
    <message>
        <source>Go to the start</source>
        <extracomment>verdict_box.cpp</extracomment>
        <translation>Ir al inicio</translation>
    </message>
    <message>
        <source>Go to step %1</source>
        <extracomment>verdict_box.cpp</extracomment>
        <translation>Ir al paso %1</translation>
    </message>
    <message>
        <source>There is no run until the problem is mended.</source>
        <extracomment>verdict_box.cpp</extracomment>
        <translation>No hay iteración hasta que se corrija el problema.</translation>
    </message>
    <message>
        <source>Solving: step %1…</source>
        <extracomment>verdict_box.cpp</extracomment>
        <translation>Resolviendo: paso %1…</translation>
    </message>
    <message>
        <source>The ending is hidden until every step has been revealed.</source>
        <extracomment>verdict_box.cpp</extracomment>
        <translation>El final queda oculto hasta mostrar todos los pasos.</translation>
    </message>
    <message>
        <source>The proof</source>
        <extracomment>verdict_box.cpp</extracomment>
        <translation>La demostración</translation>
    </message>
    <message>
        <source>%1 It took %2.</source>
        <extracomment>verdict_box.cpp</extracomment>
        <translation>%1 Llevó %2.</translation>
    </message>
    <message>
        <source>Root</source>
        <extracomment>verdict_words.cpp</extracomment>
        <translation>Raíz</translation>
    </message>
    <message>
        <source>Pole</source>
        <extracomment>verdict_words.cpp</extracomment>
        <translation>Polo</translation>
    </message>
    <message>
        <source>Jump</source>
        <extracomment>verdict_words.cpp</extracomment>
        <translation>Salto</translation>
    </message>
    <message>
        <source>Cycle</source>
        <extracomment>verdict_words.cpp</extracomment>
        <translation>Ciclo</translation>
    </message>
    <message>
        <source>Diverged</source>
        <extracomment>verdict_words.cpp</extracomment>
        <translation>Divergencia</translation>
    </message>
    <message>
        <source>Undefined</source>
        <extracomment>verdict_words.cpp</extracomment>
        <translation>Indefinida</translation>
    </message>
    <message>
        <source>Breakdown</source>
        <extracomment>verdict_words.cpp</extracomment>
        <translation>Paso imposible</translation>
    </message>
    <message>
        <source>Stalled</source>
        <extracomment>verdict_words.cpp</extracomment>
        <translation>Estancamiento</translation>
    </message>
    <message>
        <source>Step limit</source>
        <extracomment>verdict_words.cpp</extracomment>
        <translation>Límite de pasos</translation>
    </message>
    <message>
        <source>The paper&apos;s rule (Eq. 61) stopped it: $%1$.</source>
        <extracomment>verdict_words.cpp</extracomment>
        <translation>La detuvo el criterio del artículo (ec. 61): $%1$.</translation>
    </message>
    <message>
        <source>The step rule stopped it: $%1$.</source>
        <extracomment>verdict_words.cpp</extracomment>
        <translation>La detuvo el criterio del paso: $%1$.</translation>
    </message>
    <message>
        <source>The relative rule stopped it: $%1$.</source>
        <extracomment>verdict_words.cpp</extracomment>
        <translation>La detuvo el criterio relativo: $%1$.</translation>
    </message>
    <message>
        <source>The residual rule stopped it: $%1$.</source>
        <extracomment>verdict_words.cpp</extracomment>
        <translation>La detuvo el criterio del residuo: $%1$.</translation>
    </message>
    <message>
        <source>The bracket rule stopped it: $%1$.</source>
        <extracomment>verdict_words.cpp</extracomment>
        <translation>La detuvo el criterio del intervalo: $%1$.</translation>
    </message>
    <message>
        <source>The relative rule never fired: toward a root of 0, the steps shrink no faster than $x$ does.</source>
        <extracomment>verdict_words.cpp</extracomment>
        <translation>El criterio relativo nunca se cumplió: hacia una raíz en 0, los pasos no se acortan más deprisa que $x$.</translation>
    </message>
    <message>
        <source>%1 That error is larger than the tolerance.</source>
        <extracomment>arithmetic_words.cpp
----------
verdict_words.cpp</extracomment>
        <translation>%1 Ese error es mayor que la tolerancia.</translation>
    </message>
    <message>
        <source>The start is already a root, $%1$, to within $%2$.</source>
        <extracomment>verdict_words.cpp</extracomment>
        <translation>El inicio ya es una raíz, $%1$, con error menor que $%2$.</translation>
    </message>
    <message>
        <source>Step %1 reached the root $%2$ to within $%3$; rounding noise then threw the last step off it.</source>
        <extracomment>verdict_words.cpp</extracomment>
        <translation>El paso %1 llegó a la raíz $%2$ con error menor que $%3$; después, el ruido de redondeo apartó de ella el último paso.</translation>
    </message>
    <message>
        <source>The curve touches zero at $%1$ without crossing, so rounding leaves the root known only to within $%2$.</source>
        <extracomment>verdict_words.cpp</extracomment>
        <translation>La curva toca el cero en $%1$ sin cruzarlo, y por el redondeo la raíz solo se conoce con un margen de $%2$.</translation>
    </message>
    <message>
        <source>The curve is so flat at $%1$ that rounding leaves the root known only to within $%2$.</source>
        <extracomment>verdict_words.cpp</extracomment>
        <translation>La curva es tan plana en $%1$ que, por el redondeo, la raíz solo se conoce con un margen de $%2$.</translation>
    </message>
    <message>
        <source>Step %1 reached the root $%2$ to within $%3$.</source>
        <extracomment>verdict_words.cpp</extracomment>
        <translation>El paso %1 llegó a la raíz $%2$ con error menor que $%3$.</translation>
    </message>
    <message>
        <source>The estimates repeat with period %1, through %2%3, and get no closer to a root.</source>
        <extracomment>verdict_words.cpp</extracomment>
        <translation>Las aproximaciones se repiten con periodo %1, por %2%3, y no se acercan a una raíz.</translation>
    </message>
    <message>
        <source>Step %1 leapt past the largest number that a computer can hold.</source>
        <extracomment>verdict_words.cpp</extracomment>
        <translation>El paso %1 saltó más allá del mayor número que cabe en una computadora.</translation>
    </message>
    <message>
        <source>Step %1 leapt to $%2$, where $%3$ is too large to compute.</source>
        <extracomment>verdict_words.cpp</extracomment>
        <translation>El paso %1 saltó a $%2$, donde $%3$ es demasiado grande para calcularla.</translation>
    </message>
    <message>
        <source>The estimates ran away to $%1$, where the curve only rounds to zero: that is no root.</source>
        <extracomment>verdict_words.cpp</extracomment>
        <translation>Las aproximaciones se escaparon a $%1$, donde la curva solo da cero por redondeo: eso no es una raíz.</translation>
    </message>
    <message>
        <source>The estimates ran away: step %1 is at $%2$.</source>
        <extracomment>verdict_words.cpp</extracomment>
        <translation>Las aproximaciones se escaparon: el paso %1 está en $%2$.</translation>
    </message>
    <message>
        <source>The start $%1$ is a point where $%2$ has no finite value.</source>
        <extracomment>verdict_words.cpp</extracomment>
        <translation>El inicio $%1$ es un punto donde $%2$ no tiene valor finito.</translation>
    </message>
    <message>
        <source>The estimates closed in on $%1$, where $%2$ tends to zero but is not defined.</source>
        <extracomment>verdict_words.cpp</extracomment>
        <translation>Las aproximaciones se acercaron a $%1$, donde $%2$ tiende a cero pero no está definida.</translation>
    </message>
    <message>
        <source>Step %1 landed on $%2$, where $%3$ is not defined.</source>
        <extracomment>verdict_words.cpp</extracomment>
        <translation>El paso %1 cayó en $%2$, donde $%3$ no está definida.</translation>
    </message>
    <message>
        <source>The run stopped at $%1$, where the curve is lost in rounding, so no root can be confirmed.</source>
        <extracomment>verdict_words.cpp</extracomment>
        <translation>La iteración se detuvo en $%1$, donde la curva se pierde en el redondeo, y no se puede confirmar ninguna raíz.</translation>
    </message>
    <message>
        <source>The estimates stopped moving at $%1$, where the curve is still $%2$ from a solution: a small step is not a root.</source>
        <extracomment>verdict_words.cpp</extracomment>
        <translation>Las aproximaciones dejaron de moverse en $%1$, donde la curva aún está a $%2$ de una solución: un paso pequeño no es una raíz.</translation>
    </message>
    <message>
        <source>The run reached its limit on steps, %1, at $%2$ with no root yet. It would reach $%3$ at step %4.</source>
        <extracomment>verdict_words.cpp</extracomment>
        <translation>La iteración agotó su límite de pasos, %1, en $%2$, aún sin raíz. Llegaría a $%3$ en el paso %4.</translation>
    </message>
    <message>
        <source>The run is creeping: after %1 steps it is at $%2$, $%3$ from its start, and its last step was only $%4$.</source>
        <extracomment>verdict_words.cpp</extracomment>
        <translation>La iteración se arrastra: tras %1 pasos está en $%2$, a $%3$ de su inicio, y su último paso fue de solo $%4$.</translation>
    </message>
    <message>
        <source>The run reached its limit on steps, %1, at $%2$ with no root yet.</source>
        <extracomment>verdict_words.cpp</extracomment>
        <translation>La iteración agotó su límite de pasos, %1, en $%2$, aún sin raíz.</translation>
    </message>
    <message>
        <source>The estimates closed in on $%1$, where the curve blows up: a pole, not a root.</source>
        <extracomment>verdict_words.cpp</extracomment>
        <translation>Las aproximaciones se acercaron a $%1$, donde la curva se dispara: un polo, no una raíz.</translation>
    </message>
    <message>
        <source>The estimates closed in on $%1$, where the curve steps over zero without taking that value.</source>
        <extracomment>verdict_words.cpp</extracomment>
        <translation>Las aproximaciones se acercaron a $%1$, donde la curva salta por encima de cero sin tomar ese valor.</translation>
    </message>
    <message>
        <source>Step %1 cannot be formed: %2.</source>
        <extracomment>verdict_words.cpp</extracomment>
        <translation>No se puede dar el paso %1: %2.</translation>
    </message>
    <message>
        <source>its arithmetic overflows at $%1$</source>
        <extracomment>verdict_words.cpp</extracomment>
        <translation>su aritmética se desborda en $%1$</translation>
    </message>
    <message>
        <source>Done as asked: $x_{%1}=%2$</source>
        <extracomment>verdict_words.cpp</extracomment>
        <translation>Hecho como se pidió: $x_{%1}=%2$</translation>
    </message>
    <message>
        <source>No root found: %1</source>
        <extracomment>verdict_words.cpp</extracomment>
        <translation>No se halló raíz: %1</translation>
    </message>
    <message>
        <source>Stopped at $x=%1$, far short of the root</source>
        <extracomment>verdict_words.cpp</extracomment>
        <translation>Se detuvo en $x=%1$, lejos de la raíz</translation>
    </message>
    <message>
        <source>These steps do not lead to a root. Had the run gone on: %1</source>
        <extracomment>verdict_words.cpp</extracomment>
        <translation>Estos pasos no llevan a una raíz. De haber seguido: %1</translation>
    </message>
    <message>
        <source>%1 But the rule was fooled: $%2$ happens to lie near the root $%3$, yet the method does not settle there. Had the run gone on: %4</source>
        <extracomment>verdict_words.cpp</extracomment>
        <translation>%1 Pero el criterio se engañó: $%2$ queda por azar cerca de la raíz $%3$, y el método no se asienta allí. De haber seguido: %4</translation>
    </message>
    <message>
        <source>%1 But the rule was fooled, for $%2$ does not lead to a root. Had the run gone on: %3</source>
        <extracomment>verdict_words.cpp</extracomment>
        <translation>%1 Pero el criterio se engañó, pues $%2$ no lleva a una raíz. De haber seguido: %3</translation>
    </message>
    <message>
        <source>%1, outside the range asked for</source>
        <extracomment>verdict_words.cpp</extracomment>
        <translation>%1, fuera del rango pedido</translation>
    </message>
    <message>
        <source>%1 That root does not satisfy $%2$; try another start.</source>
        <extracomment>verdict_words.cpp</extracomment>
        <translation>%1 Esa raíz no cumple $%2$; pruebe otro inicio.</translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <extracomment>verdict_words.cpp</extracomment>
        <translation>%1 y %2</translation>
    </message>
    <message numerus="yes">
        <source>%n evaluation|%n evaluations</source>
        <extracomment>verdict_words.cpp</extracomment>
        <translation>
            <numerusform>%n evaluación</numerusform>
            <numerusform>%n evaluaciones</numerusform>
        </translation>
    </message>
    <message>
        <source>The step, worked out</source>
        <extracomment>working_view.cpp</extracomment>
        <translation>El paso, calculado</translation>
    </message>
    <message>
        <source>Method whose steps are worked</source>
        <extracomment>working_view.cpp</extracomment>
        <translation>Método cuyos pasos se detallan</translation>
    </message>
    <message>
        <source>All methods side by side</source>
        <extracomment>working_view.cpp</extracomment>
        <translation>Todos los métodos, lado a lado</translation>
    </message>
    <message>
        <source>Compare</source>
        <extracomment>workbench.cpp</extracomment>
        <translation>Comparar</translation>
    </message>
    <message>
        <source>Settings</source>
        <extracomment>workbench.cpp</extracomment>
        <translation>Ajustes</translation>
    </message>
    <message>
        <source>Present</source>
        <extracomment>workbench.cpp</extracomment>
        <translation>Presentar</translation>
    </message>
    <message>
        <source>The strips of starts could not be drawn. %1</source>
        <extracomment>workbench.cpp</extracomment>
        <translation>No se pudieron dibujar las franjas de inicios. %1</translation>
    </message>
    <message>
        <source>The figure could not be worked out. %1</source>
        <extracomment>workbench.cpp</extracomment>
        <translation>No se pudo calcular la figura. %1</translation>
    </message>
    <message>
        <source>The roots could not be proved. %1</source>
        <extracomment>workbench.cpp</extracomment>
        <translation>No se pudieron demostrar las raíces. %1</translation>
    </message>
    <message>
        <source>No advice could be worked out. %1</source>
        <extracomment>workbench.cpp</extracomment>
        <translation>No se pudo preparar ningún consejo. %1</translation>
    </message>
    <message>
        <source>Before step 1</source>
        <extracomment>worked_lines.cpp</extracomment>
        <translation>Antes del paso 1</translation>
    </message>
    <message>
        <source>Step %1 of %2</source>
        <extracomment>worked_lines.cpp</extracomment>
        <translation>Paso %1 de %2</translation>
    </message>
    <message>
        <source>The name must end in .pdf, .tex, .html or .xml (a Moodle quiz), or for the key in .csv or .json.</source>
        <extracomment>worksheet.cpp</extracomment>
        <translation>El nombre debe acabar en .pdf, .tex, .html o .xml (un cuestionario de Moodle), o, para el solucionario, en .csv o .json.</translation>
    </message>
    <message>
        <source>Such a file holds the answers, so it needs --key.</source>
        <extracomment>worksheet.cpp</extracomment>
        <translation>Un archivo así contiene las respuestas, y necesita --key.</translation>
    </message>
    <message>
        <source>What to set</source>
        <extracomment>worksheet_dialog.cpp</extracomment>
        <translation>Qué proponer</translation>
    </message>
    <message>
        <source>Your own words on the sheet</source>
        <extracomment>worksheet_dialog.cpp</extracomment>
        <translation>Su propio texto en la hoja</translation>
    </message>
    <message>
        <source>Values that differ between variants</source>
        <extracomment>worksheet_dialog.cpp</extracomment>
        <translation>Valores que cambian entre variantes</translation>
    </message>
    <message>
        <source>Number of variants</source>
        <extracomment>worksheet_dialog.cpp</extracomment>
        <translation>Número de variantes</translation>
    </message>
    <message>
        <source>Seed</source>
        <extracomment>worksheet_dialog.cpp</extracomment>
        <translation>Semilla</translation>
    </message>
    <message>
        <source>Paper</source>
        <extracomment>worksheet_dialog.cpp</extracomment>
        <translation>Papel</translation>
    </message>
    <message>
        <source>Fill in the first row</source>
        <extracomment>worksheet_dialog.cpp</extracomment>
        <translation>Rellenar la primera fila</translation>
    </message>
    <message>
        <source>The key, with the answers</source>
        <extracomment>worksheet_dialog.cpp</extracomment>
        <translation>El solucionario, con las respuestas</translation>
    </message>
    <message>
        <source>Variant to preview</source>
        <extracomment>worksheet_dialog.cpp</extracomment>
        <translation>Variante de la vista previa</translation>
    </message>
    <message>
        <source>Save…</source>
        <extracomment>worksheet_dialog.cpp</extracomment>
        <translation>Guardar…</translation>
    </message>
    <message>
        <source>Make a worksheet</source>
        <extracomment>worksheet_dialog.cpp</extracomment>
        <translation>Crear una hoja de ejercicios</translation>
    </message>
    <message>
        <source>This page</source>
        <extracomment>worksheet_dialog.cpp</extracomment>
        <translation>Esta página</translation>
    </message>
    <message>
        <source>such as %1</source>
        <extracomment>worksheet_dialog.cpp</extracomment>
        <translation>por ejemplo, %1</translation>
    </message>
    <message>
        <source>A4</source>
        <extracomment>worksheet_dialog.cpp</extracomment>
        <translation>A4</translation>
    </message>
    <message>
        <source>Letter</source>
        <extracomment>worksheet_dialog.cpp</extracomment>
        <translation>Carta</translation>
    </message>
    <message>
        <source>&amp;Question</source>
        <extracomment>worksheet_dialog.cpp</extracomment>
        <translation>&amp;Enunciado</translation>
    </message>
    <message>
        <source>&amp;Vary</source>
        <extracomment>worksheet_dialog.cpp</extracomment>
        <translation>&amp;Variar</translation>
    </message>
    <message>
        <source>Varia&amp;nts</source>
        <extracomment>worksheet_dialog.cpp</extracomment>
        <translation>Varia&amp;ntes</translation>
    </message>
    <message>
        <source>S&amp;eed</source>
        <extracomment>worksheet_dialog.cpp</extracomment>
        <translation>&amp;Semilla</translation>
    </message>
    <message>
        <source>&amp;Paper</source>
        <extracomment>worksheet_dialog.cpp</extracomment>
        <translation>&amp;Papel</translation>
    </message>
    <message>
        <source>PDF (*.pdf)</source>
        <extracomment>worksheet_dialog.cpp</extracomment>
        <translation>PDF (*.pdf)</translation>
    </message>
    <message>
        <source>LaTeX (*.tex)</source>
        <extracomment>worksheet_dialog.cpp</extracomment>
        <translation>LaTeX (*.tex)</translation>
    </message>
    <message>
        <source>Web page (*.html)</source>
        <extracomment>worksheet_dialog.cpp</extracomment>
        <translation>Página web (*.html)</translation>
    </message>
    <message>
        <source>Moodle quiz (*.xml)</source>
        <extracomment>worksheet_dialog.cpp</extracomment>
        <translation>Cuestionario de Moodle (*.xml)</translation>
    </message>
    <message>
        <source>JSON (*.json)</source>
        <extracomment>worksheet_dialog.cpp</extracomment>
        <translation>JSON (*.json)</translation>
    </message>
    <message>
        <source>key</source>
        <extracomment>worksheet_dialog.cpp</extracomment>
        <translation>solucionario</translation>
    </message>
    <message>
        <source>worksheet</source>
        <extracomment>worksheet_dialog.cpp</extracomment>
        <translation>ejercicios</translation>
    </message>
    <message>
        <source>Writing the sheets…</source>
        <extracomment>worksheet_dialog.cpp</extracomment>
        <translation>Escribiendo las hojas…</translation>
    </message>
    <message>
        <source>%1 is written. Save the lesson too: marking needs the same problem, values and seed.</source>
        <extracomment>worksheet_dialog.cpp</extracomment>
        <translation>Se ha escrito %1. Guarde también la lección: para corregir hacen falta el mismo problema, los mismos valores y la misma semilla.</translation>
    </message>
    <message numerus="yes">
        <source>One root is proved in $%1$.|%n roots are proved in $%1$.</source>
        <extracomment>proof_words.cpp</extracomment>
        <translation>
            <numerusform>Queda demostrada una raíz en $%1$.</numerusform>
            <numerusform>Quedan demostradas %n raíces en $%1$.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n step|%n steps</source>
        <extracomment>verdict_words.cpp</extracomment>
        <translation>
            <numerusform>%n paso</numerusform>
            <numerusform>%n pasos</numerusform>
        </translation>
    </message>
    <message>
        <source>English</source>
        <extracomment>language.cpp</extracomment>
        <translation>Español (traducido por un modelo)</translation>
    </message>
    <message>
        <source>Names that finish this word</source>
        <extracomment>name_list.cpp</extracomment>
        <translation>Nombres que completan esta palabra</translation>
    </message>
    <message>
        <source>Other fi&amp;gures</source>
        <extracomment>view_menu.cpp</extracomment>
        <translation>Otras fi&amp;guras</translation>
    </message>
    <message>
        <source>The run needs %1 to more digits than RootLens can compute for it here. Use at most 2,000 digits, or a method that needs no derivative of it.</source>
        <extracomment>function_value.cpp</extracomment>
        <translation>La ejecución necesita %1 con más cifras de las que RootLens puede calcular aquí. Use como máximo 2000 cifras, o un método que no necesite su derivada.</translation>
    </message>
    <message>
        <source>%1 With $|g&apos;|\le K=%2$ from $x_{%3}$ on, the error of $x_{%4}$ is at most $(K|x_{%4}-x_{%3}|+\varepsilon)/(1-K)$, or $%5$, where $\varepsilon$ is the rounding error in $g$.</source>
        <extracomment>fixed_point.cpp</extracomment>
        <translation>%1 Con $|g&apos;|\le K=%2$ desde $x_{%3}$, el error de $x_{%4}$ es como máximo $(K|x_{%4}-x_{%3}|+\varepsilon)/(1-K)$, es decir, $%5$, donde $\varepsilon$ es el error de redondeo de $g$.</translation>
    </message>
    <message>
        <source>The curve probably jumps here. Only the point of the jump itself could be a root.</source>
        <extracomment>proof_words.cpp</extracomment>
        <translation>Probablemente la curva salta aquí. Solo el propio punto del salto podría ser una raíz.</translation>
    </message>
    <message>
        <source>The formula needs a value that is beyond RootLens&apos;s limits for a special function, so this interval is undecided. It may hold roots.</source>
        <extracomment>proof_words.cpp</extracomment>
        <translation>La fórmula necesita un valor que supera los límites de RootLens para una función especial, así que este intervalo queda sin decidir. Puede contener raíces.</translation>
    </message>
    <message>
        <source>Two pieces of the formula meet here, and the curve tends to zero, so there may be a root.</source>
        <extracomment>proof_words.cpp</extracomment>
        <translation>Aquí se unen dos trozos de la fórmula y la curva tiende a cero, así que puede haber una raíz.</translation>
    </message>
    <message>
        <source>A part of the formula is too large or too small for this arithmetic, or is beyond RootLens&apos;s limits for a special function.</source>
        <extracomment>cause.cpp</extracomment>
        <translation>Una parte de la fórmula es demasiado grande o demasiado pequeña para esta aritmética, o supera los límites de RootLens para una función especial.</translation>
    </message>
    <message>
        <source>The run ended at $%1$, because RootLens cannot compute $%2$ there, although it may be defined.</source>
        <extracomment>verdict_words.cpp</extracomment>
        <translation>La ejecución terminó en $%1$, porque RootLens no puede calcular $%2$ en ese punto, aunque quizá esté definida.</translation>
    </message>
    <message>
        <source>%1 A root is so near an end of the range that it may lie just outside.</source>
        <extracomment>proof_words.cpp</extracomment>
        <translation>%1 Hay una raíz tan cerca de un extremo del intervalo que podría quedar justo fuera.</translation>
    </message>
    <message>
        <source>%1 Rounding to %2 digits keeps the run from settling any nearer: the arithmetic, not the method, is the limit.</source>
        <extracomment>arithmetic_words.cpp</extracomment>
        <translation>%1 El redondeo a %2 cifras impide que la ejecución se acerque más: el límite es la aritmética, no el método.</translation>
    </message>
</context>
</TS>
